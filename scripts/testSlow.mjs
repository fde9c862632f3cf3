// Runs the tests that `npm test` leaves out. Every run goes to its end, and the script fails if any of them did.
// With `--all` it adds Nuxt 4.0, and runs the whole suite on the other peers, which together take too long for CI.
import { spawnSync } from 'node:child_process'
import { join } from 'node:path'

const root = join(import.meta.dirname, '..')
const isAll = process.argv.includes('--all')

/** The tests that depend most on the version of a peer. */
const NEAR_THE_PEERS = ['/internals/', '/objects/', 'canvas/canvas.browser', 'interop/layer']

const RUNS = [
  {
    title: 'Packed apps, Nuxt, past releases, Firefox and WebKit',
    projects: ['package', 'browsers'],
    env: isAll ? { DIORAMA_EVERY_NUXT: 'true' } : {},
  },
  {
    title: "Stress, Vapor, happy-dom and the engines' internals",
    projects: ['stress', 'vapor', 'happy-dom', 'internals'],
  },
  {
    title: 'On the oldest engines and Vue 3.6, with the speed-ups off',
    projects: isAll ? ['node', 'browser', 'internals', 'stress', 'jsdom'] : ['node', 'browser', 'internals'],
    filters: isAll ? [] : NEAR_THE_PEERS,
    env: { DIORAMA_PEERS: 'three-oldest,pixi.js-oldest,vue-next', DIORAMA_SPEED_UPS: 'off' },
  },
]

for (const { title, projects, filters = [], env } of RUNS) {
  console.log(`\n${title}`)
  const args = ['node_modules/vitest/vitest.mjs', 'run', ...filters, ...projects.map(name => `--project=${name}`)]
  const { status } = spawnSync(process.execPath, args, { cwd: root, env: { ...process.env, ...env }, stdio: 'inherit' })
  if (status !== 0) process.exitCode = 1
}
