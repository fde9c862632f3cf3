import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { inject } from 'vitest'
import { run } from '../package/run'

/** Copies app/ out of the checkout, installs its locked dependencies and the tarball, and returns its folder. */
export async function installNuxtApp(): Promise<string> {
  const folder = join(inject('scratch'), 'nuxt')
  cpSync(join(import.meta.dirname, 'app'), folder, { recursive: true })
  cpSync(join(import.meta.dirname, '../package/apps/root/public'), join(folder, 'public'), { recursive: true })
  await run(`npm install --prefer-offline --ignore-scripts --no-audit --no-fund "${inject('tarball')}"`, folder)
  return folder
}
