import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { MeshBasicMaterial, ShaderLib, ShaderMaterial, Texture } from 'three'
import { expect, onTestFinished, test } from 'vitest'
import { createPageMaterial } from '../../../src/core/three/text/createPageMaterial'
import { INCLUDE, markUnknownChunks, shaderChunks } from '../../../src/core/three/internals/shaderChunks'
import { editFragmentShader, replaceMapLookup } from '../../../src/core/three/internals/shaderEdits'

const core = join(import.meta.dirname, '../../../src/core')

test('three has every chunk that our shaders include', () => {
  const files = readdirSync(core, { recursive: true }).filter(name => name.endsWith('.ts'))
  const included = files.flatMap(name => [...readFileSync(join(core, name), 'utf8').matchAll(INCLUDE)])
  const names = included.map(match => match[1])
  expect(names).toContain('fog_vertex')
  expect(names.filter(name => !shaderChunks()[name])).toEqual([])
})

test('an unknown chunk becomes an error at its line', () => {
  const marked = markUnknownChunks('#include <common>\n#include <nothing>')
  expect(marked).toBe('#include <common>\n#error there is no chunk nothing')
})

test('a shader gets all of its edits or none', () => {
  const material = new ShaderMaterial({ fragmentShader: 'a b' })
  expect(
    editFragmentShader(material, [
      ['a', 'x'],
      ['gone', 'y'],
    ]),
  ).toBe(false)
  expect(material.fragmentShader).toBe('a b')
  expect(
    editFragmentShader(material, [
      ['a', 'x'],
      ['b', 'y'],
    ]),
  ).toBe(true)
  expect(material.fragmentShader).toBe('x y')
})

test('a basic material reads its map in one chunk, by the names that our replacement uses', () => {
  const material = new MeshBasicMaterial()
  const shader = { fragmentShader: ShaderLib.basic.fragmentShader }
  expect(replaceMapLookup(material, 'ours();')).toBe(true)
  material.onBeforeCompile(shader)
  expect(shader.fragmentShader).toContain('ours();')
  expect(shaderChunks().map_fragment).toMatch(/map, vMapUv.*diffuseColor/s)
})

test('bitmap text says so if that chunk is gone', () => {
  const { fragmentShader } = ShaderLib.basic
  onTestFinished(() => {
    ShaderLib.basic.fragmentShader = fragmentShader
  })
  ShaderLib.basic.fragmentShader = fragmentShader.replace('<map_fragment>', '<renamed>')
  const create = () => createPageMaterial({ type: 'bitmap', usesAlpha: true }, new Texture())
  expect(create).toThrow(expect.objectContaining({ code: 'peer-too-new' }))
})
