// Runs the tests that `npm test` leaves out. Every run goes to its end, and the script fails if any of them did.
import { spawnSync } from 'node:child_process'
import { join } from 'node:path'

const root = join(import.meta.dirname, '..')

const RUNS = [
  { title: 'Packed apps, Nuxt, past releases, Firefox and WebKit', projects: ['package', 'browsers'] },
  { title: 'Stress, and inside Vapor components', projects: ['stress', 'vapor'] },
  {
    title: 'The whole suite on the oldest engines and Vue 3.6, with the speed-ups off',
    projects: ['node', 'browser', 'stress', 'jsdom'],
    env: { DIORAMA_PEERS: 'three-oldest,pixi.js-oldest,vue-next', DIORAMA_SPEED_UPS: 'off' },
  },
]

for (const { title, projects, env } of RUNS) {
  console.log(`\n${title}`)
  const args = ['node_modules/vitest/vitest.mjs', 'run', ...projects.flatMap(name => ['--project', name])]
  const { status } = spawnSync(process.execPath, args, { cwd: root, env: { ...process.env, ...env }, stdio: 'inherit' })
  if (status !== 0) process.exitCode = 1
}
