import { cpSync, mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import type { TestProject } from 'vitest/node'
import { installFromGit } from './installFromGit'
import { run } from './run'

declare module 'vitest' {
  interface ProvidedContext {
    /** A folder for the apps, which is removed after the run. */
    scratch: string
    tarball: string
    /** The copy of the project that was packed; null when DIORAMA_TARBALL names a tarball to test instead. */
    checkout: string | null
    isUpdating: boolean
  }
}

const root = join(import.meta.dirname, '../..')
const LEFT_OUT = /(^|[\\/])(node_modules|dist|\.git|.*\.tgz)$/

/**
 * Runs `npm pack` once for all the tests, on a copy of the project with nothing installed or built, as a fresh clone
 * is. It also installs that copy by a git URL, into the scratch folder's git/. The checkout's dist/ is not touched.
 */
export default async function packLibrary(project: TestProject): Promise<() => void> {
  const scratch = mkdtempSync(join(tmpdir(), 'vue-diorama-'))
  const remove = () => rmSync(scratch, { recursive: true, force: true })
  const given = process.env.DIORAMA_TARBALL
  const checkout = join(scratch, 'library')
  if (!given) {
    cpSync(root, checkout, { recursive: true, filter: path => !LEFT_OUT.test(path.slice(root.length)) })
    // Each is one long build, and no test can start before the first, so they share the wait.
    const results = await Promise.allSettled([
      run('npm pack --prefer-offline', checkout),
      installFromGit(checkout, join(scratch, 'git')),
    ])
    const failure = results.find(result => result.status === 'rejected')
    if (failure) {
      remove()
      throw failure.reason
    }
  }
  project.provide('scratch', scratch)
  project.provide(
    'tarball',
    given
      ? resolve(given)
      : join(
          checkout,
          readdirSync(checkout).find(name => name.endsWith('.tgz'))!,
        ),
  )
  project.provide('checkout', given ? null : checkout)
  project.provide('isUpdating', project.vitest.config.snapshotOptions.updateSnapshot === 'all')
  return remove
}
