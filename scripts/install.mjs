// Installs the locked dependencies when they are missing or differ from the lock file. Uses Node's own modules only.
import { execSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'

const folder = resolve(process.argv[2] ?? join(import.meta.dirname, '..'))
const read = path => JSON.parse(readFileSync(join(folder, path), 'utf8'))

const isInstalled = ([path, { version, optional, link }]) =>
  !path ||
  optional ||
  link ||
  (existsSync(join(folder, path, 'package.json')) && read(join(path, 'package.json')).version === version)

if (!Object.entries(read('package-lock.json').packages).every(isInstalled)) {
  // `npm pack --json` parses standard output, and `npm pack --dry-run` would pass its flag on.
  execSync('npm ci --include=dev --ignore-scripts --dry-run=false', { cwd: folder, stdio: ['ignore', 2, 2] })
}
