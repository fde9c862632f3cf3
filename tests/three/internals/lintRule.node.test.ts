import { Linter } from 'eslint'
import ts from 'typescript-eslint'
import { expect, test } from 'vitest'
import internals from '../../../eslint.internals.js'

const config = [{ files: ['**/*.ts'], languageOptions: { parser: ts.parser } }, ...internals]
const brokenRules = (code, file) => new Linter().verify(code, config, file).map(({ ruleId }) => ruleId)

test.each([
  'controls._pointers',
  'value.__v_isRef',
  'controls["_pointers"]',
  'const { _pointers } = controls',
  'Object.assign(source, { _renderer: undefined })',
  '"_nodes" in renderer',
  'interface Private { __webglTexture: object }',
  'stage.renderer.properties.get(material)',
  'renderer.state.reset()',
  'target.isXRRenderTarget = true',
  'material.fragmentShader.replace("a", "b")',
  'import { ShaderChunk } from "three"',
  'import { REVISION } from "three"',
  'import { ObjectLoader } from "three/src/loaders/ObjectLoader.js"',
  'import("three/addons/loaders/collada/ColladaParser.js")',
])('%s is allowed only in an internals folder', code => {
  expect(brokenRules(code, 'src/core/three/canvas/a.ts')).toContain('internals/keep-in-folder')
  expect(brokenRules(code, 'src/core/three/internals/a.ts')).toEqual([])
  expect(brokenRules(code, 'src/core/pixi/internals/a.ts')).toEqual([])
})

test.each(['list.map((_, index) => index)', 'element.properties', 'run.state'])('%s is allowed', code => {
  expect(brokenRules(code, 'src/core/three/canvas/a.ts')).toEqual([])
})
