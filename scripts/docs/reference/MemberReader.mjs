import { relative } from 'node:path'
import ts from 'typescript'
import { root } from '../paths.mjs'
import { readComponentComment } from '../readComponentComment.mjs'

const FORMAT =
  ts.TypeFormatFlags.NoTruncation |
  ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope |
  ts.TypeFormatFlags.UseSingleQuotesForStringLiteralType
const DEFAULT_ARGUMENTS = /<[^<>]*EventMap>/

/** Reads doc comments and the members of types, and keeps a list of those that have no comment. */
export class MemberReader {
  /** A label for each declaration without a doc comment. */
  undocumented = new Map()

  constructor(checker) {
    this.checker = checker
  }

  /** Declared in this library, and not by Vue or an engine. */
  isOurs(symbol) {
    return (
      !!symbol?.declarations?.length &&
      symbol.declarations.every(node => !node.getSourceFile().fileName.includes('/node_modules/'))
    )
  }

  comment(symbol, label) {
    const tag = name =>
      symbol
        .getJsDocTags(this.checker)
        .filter(tag => tag.name === name)
        .map(({ text }) => ts.displayPartsToString(text))[0]
    const [node] = symbol.declarations
    const { fileName } = node.getSourceFile()
    const isSingleFile = fileName.endsWith('.vue') && ts.isExportAssignment(node)
    const text = isSingleFile
      ? readComponentComment(fileName)
      : ts.displayPartsToString(symbol.getDocumentationComment(this.checker))
    const comment = { text, default: tag('default'), example: tag('example') }
    if (!text && !comment.default) this.undocumented.set(node, `${relative(root, fileName)}: ${label}`)
    return comment
  }

  /** A node as it is written, on one line. */
  source(node) {
    return (
      node
        .getText()
        .replace(/\/\*[^]*?\*\/|\/\/ .*/g, '')
        .replace(/(?<=[^\s{(,<[|&=?:]) *\n\s*(?=(readonly )?[\w'-]+\??[:(])/g, ', ')
        .replace(/\s+/g, ' ')
        // The formatter puts a bar before the first member of a long union, and a comma after the last of a long list.
        .replace(/^\| |,(?= [)\]>])/g, '')
    )
  }

  print(type) {
    // three's classes would spell out their default type arguments, of which the last is always an event map.
    const shorten = text => (DEFAULT_ARGUMENTS.test(text) ? shorten(text.replace(DEFAULT_ARGUMENTS, '')) : text)
    return shorten(this.checker.typeToString(type, undefined, FORMAT))
  }

  /** Our public members of a type. A template ref unwraps the refs that its component exposes: `unwrapsRefs`. */
  members(type, owner, { unwrapsRefs = false } = {}) {
    return this.checker
      .getPropertiesOfType(this.checker.getNonNullableType(type))
      .filter(symbol => this.#isPublic(symbol))
      .map(symbol => {
        const isOptional = !!(symbol.flags & ts.SymbolFlags.Optional)
        const text = (unwrapsRefs && this.#refValue(symbol)) || this.#typeOf(symbol)
        const written = symbol.declarations[0].type
        return {
          name: symbol.name,
          isOptional,
          type: isOptional ? text.replace(/ \| undefined$/, '') : text,
          writtenType: written && this.source(written),
          ...this.comment(symbol, `${owner}.${symbol.name}`),
        }
      })
  }

  #isPublic(symbol) {
    if (!this.isOurs(symbol) || /^[_#$]/.test(symbol.name)) return false
    const [node] = symbol.declarations
    // A mapped type over an engine class has members that nobody wrote.
    if (
      !node.name ||
      ts.getCombinedModifierFlags(node) & (ts.ModifierFlags.NonPublicAccessibilityModifier | ts.ModifierFlags.Override)
    )
      return false
    return !symbol.getJsDocTags(this.checker).some(({ name }) => name === 'internal')
  }

  #refValue(symbol) {
    const type = this.checker.getTypeOfSymbol(symbol)
    return (
      type.getProperties().some(({ name }) => name.startsWith('__@RefSymbol')) &&
      this.print(this.checker.getTypeOfSymbol(type.getProperty('value')))
    )
  }

  /**
   * The written type keeps the names of aliases, but is wrong once a type parameter or a mapped type has changed it.
   */
  #typeOf(symbol) {
    const { checker } = this
    const type = checker.getTypeOfSymbol(symbol)
    const written = symbol.declarations[0].type
    const isAsWritten =
      written && checker.getNonNullableType(checker.getTypeFromTypeNode(written)) === checker.getNonNullableType(type)
    return isAsWritten ? this.source(written) : this.print(type)
  }
}
