import ts from 'typescript'
import { readComponent } from './readComponent.mjs'

function readFunction(reader, name, symbol) {
  const { checker } = reader
  const type = checker.getTypeOfSymbol(symbol)
  const signatures = type.getCallSignatures()
  const last = signatures.at(-1)
  const options = last.parameters.find(parameter => parameter.name === 'options')
  const optionsType = options && checker.getNonNullableType(checker.getTypeOfSymbol(options))
  const returned = last.getReturnType()
  const resultType = returned.aliasSymbol?.name === 'Awaitable' ? returned.aliasTypeArguments[0] : returned
  const isComposable = /^use[A-Z]/.test(name)
  return {
    kind: isComposable ? 'composable' : 'function',
    signatures: signatures.map(signature => {
      const { typeParameters, parameters, type: result } = signature.declaration
      const list = nodes => nodes.map(node => reader.source(node)).join(', ')
      return `${name}${typeParameters ? `<${list(typeParameters)}>` : ''}(${list(parameters)}): ${result ? reader.source(result) : reader.print(signature.getReturnType())}`
    }),
    options: optionsType ? reader.members(optionsType, `${name} options`) : [],
    result: isComposable && !resultType.isTypeParameter() ? reader.members(resultType, `${name} result`) : [],
    members: reader.members(type, name),
    spellsOut: [optionsType, isComposable && resultType].map(type => (type?.aliasSymbol ?? type?.symbol)?.name),
  }
}

function readType(reader, name, symbol) {
  const [node] = symbol.declarations
  const type = reader.checker.getDeclaredTypeOfSymbol(symbol)
  const parameters = node.typeParameters
    ? `<${node.typeParameters.map(parameter => reader.source(parameter)).join(', ')}>`
    : ''
  const heritage = node.heritageClauses?.map(clause => ` ${reader.source(clause)}`).join('') ?? ''
  const head = `${ts.isClassDeclaration(node) ? 'class' : 'interface'} ${name}${parameters}${heritage}`
  const members = type.isUnion() ? [] : reader.members(type, name)
  const isSpelledOut = !ts.isTypeAliasDeclaration(node) && members.length
  const definition = ts.isTypeAliasDeclaration(node)
    ? `type ${name}${parameters} = ${reader.source(node.type).replace(/^\| /, '')}`
    : reader.source(node).replace(/^export /, '')
  return { signatures: isSpelledOut ? (parameters || heritage ? [head] : []) : [definition], members }
}

function readKind(reader, name, exported, symbol) {
  const isTypeOnly =
    !(symbol.flags & ts.SymbolFlags.Value) || exported.declarations.some(ts.isTypeOnlyExportDeclaration)
  if (isTypeOnly) return { kind: 'type', ...readType(reader, name, symbol) }
  if (symbol.flags & ts.SymbolFlags.Class) return { kind: 'value', ...readType(reader, name, symbol) }
  const type = reader.checker.getTypeOfSymbol(symbol)
  const isComponent =
    symbol.declarations[0].getSourceFile().fileName.endsWith('.vue') ||
    type.getConstructSignatures()[0]?.getReturnType().getProperty('$props')
  if (isComponent) return { kind: 'component', ...readComponent(reader, name, symbol) }
  if (name !== 'default' && type.getCallSignatures().length) return readFunction(reader, name, symbol)
  const written = symbol.declarations[0].type
  return { kind: 'value', signatures: [`${name}: ${written ? reader.source(written) : reader.print(type)}`] }
}

/** All that the reference says of one export. */
export function readExport(reader, exported) {
  const { name } = exported
  const symbol = exported.flags & ts.SymbolFlags.Alias ? reader.checker.getAliasedSymbol(exported) : exported
  return {
    name,
    file: symbol.declarations[0].getSourceFile().fileName,
    ...reader.comment(symbol, name),
    ...readKind(reader, name, exported, symbol),
  }
}
