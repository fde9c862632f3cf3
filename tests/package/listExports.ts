import ts from 'typescript'

export interface Exports {
  /** The names that exist at run time. */
  values: string[]
  /** The names that can be used as types. A class is in both lists. */
  types: string[]
}

/** What an entry exports, read from its source or from its declaration file. */
export function listExports(file: string): Exports {
  const options = {
    noLib: true,
    types: [],
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
  }
  const host = ts.createCompilerHost(options)
  // The engines' own declarations would take seconds to read, and name none of ours.
  host.resolveModuleNameLiterals = (literals, from) =>
    literals.map(({ text }) =>
      text.startsWith('.') ? ts.resolveModuleName(text, from, options, host) : { resolvedModule: undefined },
    )
  const program = ts.createProgram([file], options, host)
  const checker = program.getTypeChecker()
  const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)!)!)

  const flagsOf = (symbol: ts.Symbol) =>
    (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol).flags
  const isTypeOnly = (symbol: ts.Symbol) => symbol.declarations!.some(ts.isTypeOnlyImportOrExportDeclaration)
  const namesOf = (test: (symbol: ts.Symbol) => unknown) =>
    symbols
      .filter(test)
      .map(({ name }) => name)
      .sort()
  return {
    values: namesOf(symbol => !isTypeOnly(symbol) && flagsOf(symbol) & ts.SymbolFlags.Value),
    types: namesOf(symbol => isTypeOnly(symbol) || flagsOf(symbol) & ts.SymbolFlags.Type),
  }
}
