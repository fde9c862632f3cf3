// An ESLint rule that holds the source to its floors and sides, and forbids import circles. See docs/architecture.md.
import { existsSync, readFileSync, statSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import ts from 'typescript'

const root = join(import.meta.dirname, '..')

/** From the bottom up. The entries and the Nuxt module are above them all. */
const FLOORS = ['src/core/', 'composables/', 'components/']
const SIDES_IT_MAY_IMPORT = {
  shared: ['shared'],
  three: ['shared', 'three'],
  pixi: ['shared', 'pixi'],
  interop: ['shared', 'three', 'pixi', 'interop'],
}
/** Actions and ownership handle three's objects without importing three. These import nothing either. */
const OPEN_TO_SHARED = ['src/core/three/internals/disposeEvent.ts', 'src/core/three/internals/materialIdentity.ts']

const fromRoot = file => relative(root, file).replaceAll('\\', '/')

function placeOf(path) {
  const floor = FLOORS.findIndex(folder => path.startsWith(folder))
  if (floor < 0) return { floor: FLOORS.length }
  return { floor, side: path.slice(FLOORS[floor].length).split('/')[0] }
}

function sideOfPackage(name) {
  if (/^three($|[/-])/.test(name)) return 'three'
  if (/^pixi\.js($|\/)/.test(name)) return 'pixi'
  return 'shared'
}

function resolveImport(file, specifier) {
  const base = join(dirname(file), specifier)
  return [`${base}.ts`, join(base, 'index.ts'), base].find(path => existsSync(path) && statSync(path).isFile()) ?? base
}

const importsByFile = new Map()

/** The project's files that a file loads when it runs. An import of types alone loads nothing. */
function loadedBy(file) {
  if (!existsSync(file)) return []
  const { mtimeMs } = statSync(file)
  if (importsByFile.get(file)?.mtimeMs !== mtimeMs) {
    const code = readFileSync(file, 'utf8').replace(/^(import|export) type [^']*? from '.*'/gm, '')
    const specifiers = ts.preProcessFile(code).importedFiles.map(({ fileName }) => fileName)
    const files = specifiers.filter(name => name.startsWith('.')).map(name => resolveImport(file, name))
    importsByFile.set(file, { mtimeMs, files })
  }
  return importsByFile.get(file).files
}

/** The chain of imports from one file to another, if there is one. */
function findChain(from, to, visited) {
  if (from === to) return [to]
  if (visited.has(from)) return undefined
  visited.add(from)
  for (const next of loadedBy(from)) {
    const chain = findChain(next, to, visited)
    if (chain) return [from, ...chain]
  }
}

/** Why a file may not import this specifier, if it may not. */
function findFault(file, specifier) {
  const here = placeOf(fromRoot(file))
  const isPackage = !specifier.startsWith('.')
  const target = isPackage ? undefined : fromRoot(resolveImport(file, specifier))
  const there = isPackage ? { floor: 0, side: sideOfPackage(specifier) } : placeOf(target)
  if (/^vue-diorama/.test(specifier) || there.floor > here.floor) {
    return 'Imports point down only: entries, components, composables, core.'
  }
  if (here.floor === 0 && /^(vue$|@vue\/|@vueuse\/)/.test(specifier))
    return 'The core is plain TypeScript, with no Vue.'
  if (!here.side || OPEN_TO_SHARED.includes(target)) return undefined
  if (!SIDES_IT_MAY_IMPORT[here.side]?.includes(there.side)) {
    return `The side "${here.side}" may not import from "${there.side}", which its apps may not have installed.`
  }
}

export const layoutRule = {
  create(context) {
    const file = context.filename
    const visited = new Set()

    function checkImport(node) {
      const specifier = node.source?.value
      if (typeof specifier !== 'string') return
      const message = findFault(file, specifier)
      if (message) return context.report({ node, message })
      if (!specifier.startsWith('.') || node.importKind === 'type' || node.exportKind === 'type') return
      const chain = findChain(resolveImport(file, specifier), file, visited)
      if (chain) context.report({ node, message: `This import closes a circle: ${chain.map(fromRoot).join(' → ')}.` })
    }

    return {
      Program(node) {
        const { side } = placeOf(fromRoot(file))
        if (side && !(side in SIDES_IT_MAY_IMPORT)) {
          context.report({ node, message: 'A file belongs in <floor>/<side>/<feature>/.' })
        }
      },
      'ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration': checkImport,
    }
  },
}
