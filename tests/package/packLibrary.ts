import { cpSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { run } from './run'

const root = join(import.meta.dirname, '../..')
const LEFT_OUT = /(^|[\\/])(node_modules|dist|\.git|.*\.tgz)$/

/**
 * Runs `npm pack` on a copy of the project with nothing installed or built, as a fresh clone is. The checkout's dist/
 * is neither read nor written. Returns the tarball's path.
 */
export async function packLibrary(folder: string): Promise<string> {
  cpSync(root, folder, { recursive: true, filter: path => !LEFT_OUT.test(path.slice(root.length)) })
  await run('npm pack --prefer-offline', folder)
  return join(folder, readdirSync(folder).find(name => name.endsWith('.tgz'))!)
}
