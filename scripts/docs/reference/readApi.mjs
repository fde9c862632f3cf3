import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { createCheckerByJson } from 'vue-component-meta'
import { root } from '../paths.mjs'
import { MemberReader } from './MemberReader.mjs'
import { readExport } from './readExport.mjs'

/** Every export of every entry in package.json, and the declarations among them that have no doc comment. */
export function readApi() {
  const { name, exports } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))
  const sources = Object.entries(exports)
    .filter(([, target]) => target.default)
    .map(([path, target]) => ({
      specifier: name + path.slice(1),
      file: join(root, target.default.replace('dist/', '').replace(/js$/, 'ts')),
    }))
  const program = createCheckerByJson(root, { extends: './tsconfig.json', include: ['src', 'components'] }).getProgram()
  const checker = program.getTypeChecker()
  const reader = new MemberReader(checker)
  const entries = sources.map(({ specifier, file }) => ({
    specifier,
    exports: checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
      .map(symbol => readExport(reader, symbol))
      .sort((a, b) => a.name.localeCompare(b.name, 'en')),
  }))
  return { entries, undocumented: [...reader.undocumented.values()].map(label => `${label} has no doc comment`) }
}
