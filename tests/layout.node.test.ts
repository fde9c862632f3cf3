import { Linter } from 'eslint'
import { join } from 'node:path'
import ts from 'typescript-eslint'
import { expect, test } from 'vitest'
import { layoutRule } from '../scripts/layoutRule.mjs'

const root = join(import.meta.dirname, '..')
const config = {
  files: ['**/*.ts'],
  languageOptions: { parser: ts.parser },
  plugins: { diorama: { rules: { layout: layoutRule } } },
  rules: { 'diorama/layout': 'error' },
}
const lint = (file, code) =>
  new Linter({ cwd: root }).verify(code, config, join(root, file)).map(({ message }) => message)

test.each([
  ['src/core/three/canvas/a.ts', '../../../../composables/three/canvas/useThree', 'point down'],
  ['components/three/canvas/a.ts', '../../../src/index', 'point down'],
  ['src/core/three/canvas/a.ts', 'vue', 'no Vue'],
  ['src/core/shared/loop/a.ts', 'three', 'may not import from "three"'],
  ['src/core/pixi/canvas/a.ts', '../../three/canvas/Stage', 'may not import from "three"'],
  ['composables/three/canvas/a.ts', 'pixi.js', 'may not import from "pixi"'],
  ['src/core/shared/errors/DioramaError.ts', './toDioramaError', 'closes a circle'],
])('%s may not import %s', (file, specifier, reason) => {
  expect(lint(file, `import { a } from '${specifier}'`)).toEqual([expect.stringContaining(reason)])
})

test('interop may import both engines, and the floors below it', () => {
  const code = `import 'three'; import 'pixi.js'; import '../../src/core/three/canvas/Stage'`
  expect(lint('composables/interop/a.ts', code)).toEqual([])
})

test('a file outside the sides is refused', () => {
  expect(lint('src/core/misc/a.ts', '')).toEqual([expect.stringContaining('<floor>/<side>/<feature>')])
})
