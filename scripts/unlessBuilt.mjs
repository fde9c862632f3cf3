import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'

const root = join(import.meta.dirname, '..')
const file = join(root, 'node_modules/.cache/vue-diorama/build-stamp')
const FOLDERS = ['src', 'composables', 'components', 'scripts']
const FILES = ['package.json', 'package-lock.json', 'tsconfig.json', 'tsconfig.build.json', 'vite.config.ts']

function hashInputs() {
  const names = FOLDERS.flatMap(folder =>
    readdirSync(join(root, folder), { recursive: true }).map(name => join(folder, name)),
  )
  const hash = createHash('sha256')
  for (const name of [...FILES, ...names.sort()])
    if (statSync(join(root, name)).isFile()) hash.update(name).update(readFileSync(join(root, name)))
  return hash.digest('hex')
}

/** Runs `build` unless dist/ was made from these very files. An install by git URL asks for a build twice. */
export async function unlessBuilt(build) {
  const hash = hashInputs()
  if (existsSync(join(root, 'dist/src/index.js')) && existsSync(file) && readFileSync(file, 'utf8') === hash) return
  rmSync(file, { force: true })
  await build()
  mkdirSync(dirname(file), { recursive: true })
  writeFileSync(file, hash)
}
