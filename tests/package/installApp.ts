import { cpSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { run } from './run'

const PACKAGES = ['vue', 'three', '@types/three', 'pixi.js', 'vite', '@vitejs/plugin-vue', 'typescript', 'vue-tsc']

/** Copies app/ to `folder` and installs the tarball there. The project's lock file pins the rest, so npm's cache has it. */
export async function installApp(folder: string, tarball: string): Promise<void> {
  const lock = JSON.parse(readFileSync(join(import.meta.dirname, '../../package-lock.json'), 'utf8'))
  const manifest = { name: 'app', type: 'module', dependencies: Object.fromEntries(PACKAGES.map(name => [name, lock.packages[`node_modules/${name}`].version])) }
  cpSync(join(import.meta.dirname, 'app'), folder, { recursive: true })
  writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest))
  writeFileSync(join(folder, 'package-lock.json'), JSON.stringify({ ...lock, name: 'app', packages: { ...lock.packages, '': manifest } }))
  await run(`npm install --prefer-offline --no-audit --no-fund "${tarball}"`, folder)
}
