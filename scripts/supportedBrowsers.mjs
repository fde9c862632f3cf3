// An ESLint rule that refuses the built-in APIs which the oldest supported browsers lack, going by MDN's data. It uses
// types, so it tells `response.bytes()` from the `bytes` of an object of our own.
import { createRequire } from 'node:module'
import { join } from 'node:path'
import ts from 'typescript'

const {
  api,
  css,
  javascript: { builtins },
} = createRequire(import.meta.url)('@mdn/browser-compat-data')

/** The oldest supported version of each browser, under MDN's name for it. */
const OLDEST = { chrome: 110, firefox: 115, safari: 16.4, safari_ios: 16.4 }

function isSupported(statements, version) {
  return [statements].flat().some(({ version_added: added, flags, prefix, alternative_name: otherName }) => {
    return !flags && !prefix && !otherName && parseFloat(String(added).replace('≤', '')) <= version
  })
}

/** The oldest browsers that lack one of MDN's features. */
function browsersWithout(feature) {
  const support = feature?.__compat?.support
  if (!support) return []
  return Object.entries(OLDEST)
    .filter(([name, version]) => !isSupported(support[name], version))
    .map(([name, version]) => `${name} ${version}`)
}

const isNew = feature => browsersWithout(feature).length > 0
const toCssName = name => name.replace(/[A-Z]/g, letter => `-${letter.toLowerCase()}`)

/** The path from `window` to each API that an oldest browser lacks, such as `['URL', 'canParse']`. */
export function listNewerApis() {
  return Object.entries({ ...api, ...builtins }).flatMap(([owner, members]) => {
    if (isNew(members)) return [[owner]]
    return Object.keys(members)
      .filter(name => isNew(members[name]))
      .flatMap(name => {
        if (owner === 'Window') return [[name]]
        return [
          [owner, name.replace(/_static$/, '')],
          [owner, 'prototype', name],
        ]
      })
  })
}

/**
 * Asking for a type is slow, so only these names are looked into. The members of an interface that is itself too new
 * are left out: the way to such an object is refused already.
 */
const suspects = new Set(
  [...Object.values(api), ...Object.values(builtins), api, builtins]
    .filter(members => !isNew(members))
    .flatMap(members => Object.keys(members).filter(name => isNew(members[name])))
    .map(name => name.replace(/_static$/, '')),
)

/** MDN's names for one of TypeScript's interfaces. */
function toMdnNames(name) {
  const plain = name.replace(/^Readonly|Constructor$|Object$/g, '') || name
  return /^(Big)?(Int|Uint|Float)\d+\w*Array$/.test(plain) ? [plain, 'TypedArray'] : [plain]
}

/** A member may come from a mixin that MDN does not know, such as `Body`, so all of a type's ancestors are named. */
function namesOf(type) {
  if (type.isUnionOrIntersection()) return type.types.flatMap(namesOf)
  return [type.symbol?.name ?? [], ...((type.target ?? type).getBaseTypes()?.flatMap(namesOf) ?? [])].flat()
}

function findMember(name, declaration, ownerType) {
  // TypeScript declares the static members of a DOM class in the type of a variable.
  const { parent } = declaration
  if (ts.isTypeLiteralNode(parent)) return api[parent.parent.name?.text]?.[`${name}_static`]
  if (ts.isModuleBlock(parent)) {
    const namespace = parent.parent.name.text
    return builtins[namespace]?.[name] ?? api[namespace]?.[`${name}_static`]
  }
  if (ts.isSourceFile(parent) || ts.isVariableDeclaration(declaration)) return findGlobal(name)
  const owners = [parent.name?.text ?? '', ...namesOf(ownerType)].flatMap(toMdnNames)
  const member = owners.map(owner => (api[owner] ?? builtins[owner])?.[name]).find(Boolean)
  return member ?? (owners.includes('CSSStyleDeclaration') ? css.properties[toCssName(name)] : undefined)
}

const findGlobal = name => api[name] ?? builtins[name] ?? api.Window[name]

/** Calls back with each node of a file that uses a built-in, its name, and MDN's entry if there is one. */
function forEachBuiltIn(program, file, visit) {
  const checker = program.getTypeChecker()
  const typeOf = node => checker.getApparentType(checker.getNonNullableType(checker.getTypeAtLocation(node)))
  const isBuiltIn = declaration => program.isSourceFileDefaultLibrary(declaration.getSourceFile())
  const inLibrary = symbol => symbol?.declarations?.find(isBuiltIn)

  function visitMember(key, owner) {
    const name = key.text
    if (!name) return
    const isNewStyle = /style$/i.test(owner.getText()) && isNew(css.properties[toCssName(name)])
    if (!suspects.has(name) && !isNewStyle) return
    const type = typeOf(owner)
    const declaration = inLibrary(type.getProperty(name))
    if (declaration) visit(key, name, findMember(name, declaration, type))
  }

  function walk(node) {
    if (ts.isPartOfTypeNode(node)) return
    if (ts.isPropertyAccessExpression(node)) {
      visitMember(node.name, node.expression)
      return walk(node.expression)
    }
    if (ts.isElementAccessExpression(node) && ts.isStringLiteral(node.argumentExpression)) {
      visitMember(node.argumentExpression, node.expression)
    } else if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent)) {
      visitMember(node.propertyName ?? node.name, node.parent)
    } else if (ts.isForOfStatement(node) && node.awaitModifier) {
      const { name } = typeOf(node.expression).symbol ?? {}
      visit(node, `"for await" over a ${name}`, api[name]?.['@@asyncIterator'])
    } else if (ts.isIdentifier(node) && isNew(findGlobal(node.text)) && node.parent.propertyName !== node) {
      if (inLibrary(checker.getSymbolAtLocation(node))) visit(node, node.text, findGlobal(node.text))
    }
    ts.forEachChild(node, walk)
  }
  walk(file)
}

/** Blanks all of a `.vue` file but its scripts, so that TypeScript can read it and positions stay the same. */
function toScript(path, text) {
  if (!path.endsWith('.vue')) return text
  const parts = text.split(/(?<=^<script.*>\r?\n)([^]*?)(?=^<\/script>)/m)
  return parts.map((part, index) => (index % 2 ? part : ' '.repeat(part.length))).join('')
}

/**
 * Returns a function that gives the program for a file's present text. The rule has a program of its own because
 * with typescript-eslint's, other rules start to ask for types too, and linting takes twice as long.
 */
function createProject() {
  const root = join(import.meta.dirname, '..')
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile)
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root)
  const toName = path => path.replaceAll('\\', '/').replace(/\.vue$/, '.vue.ts')
  const paths = ts.sys.readDirectory(root, ['.ts', '.vue'], [], ['src', 'composables', 'components'])
  const texts = new Map(paths.map(path => [toName(path), toScript(path, ts.sys.readFile(path))]))
  let edits = 0
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => options,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getProjectVersion: () => String(edits),
    getScriptFileNames: () => [...texts.keys()],
    getScriptVersion: name => texts.get(name) ?? '',
    getScriptSnapshot: name => ts.ScriptSnapshot.fromString(texts.get(name) ?? ts.sys.readFile(name) ?? ''),
  })
  return (path, text) => {
    const [name, script] = [toName(path), toScript(path, text)]
    if (texts.get(name) !== script) edits++
    texts.set(name, script)
    const program = service.getProgram()
    return { program, file: program.getSourceFile(name) }
  }
}

let openFile

function create({ filename, sourceCode, report }) {
  return {
    Program() {
      openFile ??= createProject()
      const { program, file } = openFile(filename, sourceCode.text)
      forEachBuiltIn(program, file, (node, name, feature) => {
        const browsers = browsersWithout(feature).join(', ')
        if (!browsers) return
        report({ loc: sourceCode.getLocFromIndex(node.getStart()), messageId: 'missing', data: { name, browsers } })
      })
    },
  }
}

export const supportedBrowsers = {
  meta: {
    type: 'problem',
    messages: {
      missing: '{{name}} is missing from {{browsers}}. Do without it, or test for it and disable the rule here.',
    },
  },
  create,
}
