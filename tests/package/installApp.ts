import { cpSync, existsSync, readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { inject } from 'vitest'
import lock from '../../package-lock.json'
import library from '../../package.json'
import { run } from './run'

const TOOLS = ['vite', '@vitejs/plugin-vue', 'typescript', 'vue-tsc']
const PEERS = { three: ['vue', 'three', '@types/three'], pixi: ['vue', 'pixi.js'], both: ['vue', 'three', '@types/three', 'pixi.js'] }

const locked = (name: string) => lock.packages[`node_modules/${name}`].version
const lowest = (name: string) => library.peerDependencies[name].replace(/^\D+/, '')

/**
 * Makes an app of apps/ outside the checkout, installs the tarball in it and returns its folder. An app with one engine
 * has the lowest peers that the package claims; all else is pinned by the project's lock file, so npm's cache has it.
 */
export async function installApp(kind: keyof typeof PEERS): Promise<string> {
  const folder = join(inject('scratch'), kind)
  const copy = (part: string, to: string) => cpSync(join(import.meta.dirname, 'apps', part), to, { recursive: true, force: false })
  copy(kind, folder)
  for (const page of readdirSync(folder)) if (existsSync(join(folder, page, 'App.vue'))) copy('page', join(folder, page))
  copy('root', folder)

  const versions = [...TOOLS.map(name => [name, locked(name)]), ...PEERS[kind].map(name => [name, kind === 'both' ? locked(name) : lowest(name)])]
  const manifest = { name: 'app', type: 'module', dependencies: Object.fromEntries(versions) }
  const packages = { ...lock.packages, '': manifest }
  // npm would keep an optional peer that it finds locked.
  for (const name in library.peerDependencies) if (!PEERS[kind].includes(name)) delete packages[`node_modules/${name}`]
  writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest))
  writeFileSync(join(folder, 'package-lock.json'), JSON.stringify({ ...lock, name: 'app', packages }))
  await run(`npm install --prefer-offline --no-audit --no-fund "${inject('tarball')}"`, folder)
  return folder
}
