import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, inject } from 'vitest'
import lock from '../../package-lock.json'
import library from '../../package.json'
import { locked, PEER_SETS, type PeerSet } from './peerSets'
import { run } from './run'

const TOOLS = ['vite', '@vitejs/plugin-vue', 'typescript', 'vue-tsc']
const THREE = ['vue', 'three', '@types/three']
const PEERS = { three: THREE, pixi: ['vue', 'pixi.js'], both: [...THREE, 'pixi.js'] }
/** These packages' ranges admit no pre-release of Vue. Ours is not overridden, so npm still checks it. */
const FOR_VUE_NEXT = { '@vitejs/plugin-vue': { vue: '$vue' }, '@vueuse/core': { vue: '$vue' } }

export interface AppOptions {
  /** The folder of apps/ that has its pages, which is named for its engines. */
  kind: keyof typeof PEERS
  peers: PeerSet
  /** More packages, with their versions. */
  extras?: Record<string, string>
}

function copyPages(kind: string, folder: string): void {
  const copy = (part: string, to: string) =>
    cpSync(join(import.meta.dirname, 'apps', part), to, { recursive: true, force: false })
  copy(kind, folder)
  for (const page of readdirSync(folder))
    if (existsSync(join(folder, page, 'App.vue'))) copy('page', join(folder, page))
  copy('root', folder)
}

/**
 * Makes an app of apps/ outside the checkout, adds the tarball with a plain `npm install` and returns its folder.
 * All but the peers is pinned by the project's lock file, so npm's cache has it.
 */
export async function installApp({ kind, peers, extras }: AppOptions): Promise<string> {
  const folder = mkdtempSync(join(inject('scratch'), `${kind}-${peers}-`))
  copyPages(kind, folder)

  const peerVersions = Object.fromEntries(PEERS[kind].map(name => [name, PEER_SETS[peers](name)]))
  const dependencies = { ...Object.fromEntries(TOOLS.map(name => [name, locked(name)])), ...peerVersions, ...extras }
  const manifest = { name: 'app', type: 'module', dependencies, overrides: peers === 'vue-next' ? FOR_VUE_NEXT : {} }
  const packages = { ...lock.packages, '': manifest }
  // npm would keep an optional peer that it finds locked, and would weigh a locked Vue against the one asked for.
  for (const name in library.peerDependencies)
    if (peerVersions[name] !== locked(name)) delete packages[`node_modules/${name}`]
  writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest))
  writeFileSync(join(folder, 'package-lock.json'), JSON.stringify({ ...lock, name: 'app', packages }))
  await run(`npm install --prefer-offline --no-audit --no-fund "${inject('tarball')}"`, folder)

  for (const [name, version] of Object.entries(peerVersions)) {
    expect(JSON.parse(readFileSync(join(folder, 'node_modules', name, 'package.json'), 'utf8')).version, name).toBe(
      version,
    )
  }
  return folder
}
