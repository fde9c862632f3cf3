import ts from 'typescript'

/** The names that a declaration file exports as types alone, which importing the entry cannot show. */
export function listTypes(file: string): string[] {
  const options = { noLib: true, types: [], module: ts.ModuleKind.NodeNext }
  const host = ts.createCompilerHost(options)
  // The engines' own declarations would take seconds to read, and name none of ours.
  host.resolveModuleNameLiterals = (literals, from) => literals.map(({ text }) => text.startsWith('.') ? ts.resolveModuleName(text, from, options, host) : { resolvedModule: undefined })
  const program = ts.createProgram([file], options, host)
  const checker = program.getTypeChecker()
  const isType = (symbol: ts.Symbol) => symbol.declarations!.some(ts.isTypeOnlyImportOrExportDeclaration)
    || !((symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol).flags & ts.SymbolFlags.Value)
  return checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)!)!).filter(isType).map(({ name }) => name).sort()
}
