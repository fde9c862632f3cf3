import fc from 'fast-check'
import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import type { Mesh } from 'three'
import { expect, it } from 'vitest'
import { orderFaces } from '../../../src/core/three/environment/orderFaces'
import { decodeText } from '../../../src/core/shared/assets/files/decodeText'
import { findInSet } from '../../../src/core/shared/assets/files/findInSet'
import { toAbsoluteUrl } from '../../../src/core/shared/assets/files/toAbsoluteUrl'
import { loadModel } from '../../../src/core/three/models/loadModel'
import { DioramaError } from '../../../src/core/shared/errors/DioramaError'
import { context } from './support/context'
import * as quads from './support/quads'

const settings = { seed: 1, numRuns: 100 }

it('decodes the same text from every Unicode encoding and line end', () => {
  fc.assert(
    fc.property(fc.array(fc.string({ unit: 'grapheme' })), fc.constantFrom('\n', '\r\n', '\r'), (lines, end) => {
      const text = `\uFEFF${['abc', ...lines].join(end)}`
      for (const bytes of [
        Buffer.from(text),
        Buffer.from(text, 'utf16le'),
        Buffer.from(text, 'utf16le').swap16(),
        Buffer.from(text.slice(1), 'utf16le'),
      ]) {
        expect(decodeText(bytes)).toBe(['abc', ...lines].join('\n'))
      }
    }),
    settings,
  )
})

it('prefers the exact file of a set to its namesakes', () => {
  const path = fc
    .array(fc.constantFrom('a', 'A', 'b c', 'é'), { minLength: 1, maxLength: 3 })
    .map(parts => `${parts.join('/')}.png`)
  fc.assert(
    fc.property(fc.uniqueArray(path, { minLength: 1 }), paths => {
      for (const each of paths)
        expect(findInSet(paths, 'sub/model.obj', `..\\${each.replaceAll('/', '\\')}`)).toBe(each)
    }),
    settings,
  )
})

it('orders cube faces by their names, however they come', () => {
  const namings = ['px nx py ny pz nz', 'pos-x neg-x pos-y neg-y pos-z neg-z', 'Right Left Up Down Front Back'].map(
    line => line.split(' ').map(face => `/top/back_yard_${face}_0.png`),
  )
  fc.assert(
    fc.property(
      fc.constantFrom(...namings),
      fc.shuffledSubarray([0, 1, 2, 3, 4, 5], { minLength: 6 }),
      (names, order) => {
        expect(
          orderFaces(
            order.map(index => names[index]),
            name => name,
          ),
        ).toEqual(names)
      },
    ),
    settings,
  )
})

it.each([
  ['a #1.glb', 'a%20%231.glb'],
  ['a.glb#view', 'a.glb#view'],
  ['a.glb#v1.10', 'a.glb#v1.10'],
  ['C#/a.glb', 'C%23/a.glb'],
  ['5%.glb?x=%', '5%25.glb?x=%'],
  ['a%20b.glb', 'a%20b.glb'],
])('resolves the name %s', (typed, escaped) => {
  expect(toAbsoluteUrl(`https://example.com/${typed}`)).toBe(`https://example.com/${escaped}`)
})

it('reads the same polygon from PLY in each encoding', async () => {
  const vertices = fc.array(fc.tuple(fc.integer({ min: -99, max: 99 }), fc.nat(99), fc.nat(99)), {
    minLength: 3,
    maxLength: 12,
  })
  await fc.assert(
    fc.asyncProperty(
      vertices,
      fc.constantFrom('ascii', 'binary_little_endian', 'binary_big_endian'),
      fc.constantFrom('\n', '\r\n'),
      async (points, encoding, end) => {
        const header = [
          'ply',
          `format ${encoding} 1.0`,
          `element vertex ${points.length}`,
          ...[...'xyz'].map(name => `property int ${name}`),
          'element face 1',
          'property list int int vertex_index',
          'end_header',
          '',
        ]
        const values = [...points.flat(), points.length, ...points.keys()]
        const binary = Buffer.from(new Int32Array(values).buffer)
        const body = encoding === 'ascii' ? values.join(' ') : encoding.includes('big') ? binary.swap32() : binary
        const { geometry } = (await loadModel(new Blob([header.join(end), body]), {}, context)).scene
          .children[0] as Mesh
        expect([...geometry.attributes.position.array]).toEqual(points.flat())
        expect(geometry.index!.count).toBe((points.length - 2) * 3)
      },
    ),
    settings,
  )
})

it('answers any damaged file with a model or a DioramaError, and leaves its bytes alone', async () => {
  const files = [quads.glb(), quads.binaryStl(), quads.stl, quads.ply(), quads.obj(), quads.three(), quads.fbx()].map(
    file => Buffer.from(file),
  )
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...files), fc.nat(), fc.nat(255), async (file, at, byte) => {
      const bytes = Buffer.from(file)
      bytes[at % bytes.length] = byte
      const before = Buffer.from(bytes)
      await loadModel(bytes, {}, context).catch(error => expect(error).toBeInstanceOf(DioramaError))
      expect(bytes).toEqual(before)
    }),
    settings,
  )
})

function importsOf(entry: string, pattern: RegExp) {
  const found = new Set([join(import.meta.dirname, '../../../src/core/three', entry)])
  for (const file of found) {
    if (file.startsWith('three')) continue
    for (const [, path] of readFileSync(`${file}.ts`, 'utf8').matchAll(pattern))
      found.add(path.startsWith('.') ? join(dirname(file), path) : path)
  }
  return [...found].join('\n')
}

it('reaches no other format from the glTF loader', () => {
  const reached = importsOf('models/loadGLTF', /(?:from |import\()'(.+?)'/g)
  expect(reached).toContain('GLTFLoader')
  expect(reached).not.toMatch(/parse(Fbx|Collada|Obj|Stl|Ply|ThreeJson)/)
})

it.each(['models/loadModel', 'models/loadGLTF', 'textures/loadTexture', 'environment/loadEnvironment'])(
  'imports no loader with %s until one is needed',
  entry => {
    expect(importsOf(entry, /^import (?!type)[^']* from '(.+?)'/gm)).not.toContain('three/examples')
  },
)
