import { cpSync, existsSync, readdirSync, renameSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { inject } from 'vitest'
import { run } from '../package/run'

/** Nuxt 3 has its pages at the top of the app, and one tsconfig.json for all. */
function layOutForNuxt3(folder: string): void {
  for (const name of readdirSync(join(folder, 'app'))) renameSync(join(folder, 'app', name), join(folder, name))
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ extends: './.nuxt/tsconfig.json' }))
}

/**
 * Copies app/ out of the checkout, installs the locked packages of a folder of versions/ and the tarball, and returns
 * its folder.
 */
export async function installNuxtApp(version: string): Promise<string> {
  const folder = join(inject('scratch'), `nuxt-${version}`)
  cpSync(join(import.meta.dirname, 'app'), folder, { recursive: true })
  cpSync(join(import.meta.dirname, 'versions', version), folder, { recursive: true })
  cpSync(join(import.meta.dirname, '../package/apps/root/public'), join(folder, 'public'), { recursive: true })
  if (version.startsWith('3.')) layOutForNuxt3(folder)
  await run(`npm install --prefer-offline --ignore-scripts --no-audit --no-fund "${inject('tarball')}"`, folder)
  // A Nuxt that needs a newer Node has that among its packages, whose install script fetches it from npm.
  if (existsSync(join(folder, 'node_modules/node')))
    await run('node installArchSpecificPackage.js', join(folder, 'node_modules/node'))
  return folder
}
