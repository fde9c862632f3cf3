import { join } from 'node:path'
import ts from 'typescript'
import { expect, test } from 'vitest'

test('an action that the target cannot do is a type error, and the others are not', () => {
  const root = join(import.meta.dirname, '../../..')
  const file = join(import.meta.dirname, 'typed.ts')
  const { options } = ts.convertCompilerOptionsFromJson(
    ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile).config.compilerOptions,
    root,
  )
  const program = ts.createProgram([file], { ...options, types: [], pathsBasePath: root })
  const source = program.getSourceFile(file)
  const problems = program
    .getSemanticDiagnostics(source)
    .map(
      ({ start, messageText }) =>
        `${source.getLineAndCharacterOfPosition(start).line + 1}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`,
    )
  expect(problems).toEqual([])
})
