import { renameSync } from 'node:fs'
import { join } from 'node:path'

/** Runs `action` while a package is missing from the app. */
export async function withoutPackage<T>(app: string, name: string, action: () => Promise<T>): Promise<T> {
  const [installed, aside] = [join(app, 'node_modules', name), join(app, 'node_modules/.aside')]
  renameSync(installed, aside)
  try {
    return await action()
  } finally {
    renameSync(aside, installed)
  }
}
