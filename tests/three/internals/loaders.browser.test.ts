import { Box3, DataTexture, FloatType, MeshBasicMaterial, Texture, Vector3 } from 'three'
import { EXRExporter } from 'three/examples/jsm/exporters/EXRExporter.js'
import { DRACOLoader } from 'three/examples/jsm/loaders/DRACOLoader.js'
import { EXRLoader } from 'three/examples/jsm/loaders/EXRLoader.js'
import { GLTFLoader } from 'three/examples/jsm/loaders/GLTFLoader.js'
import { HDRLoader } from 'three/examples/jsm/loaders/HDRLoader.js'
import { KTX2Loader } from 'three/examples/jsm/loaders/KTX2Loader.js'
import { TGALoader } from 'three/examples/jsm/loaders/TGALoader.js'
import { describe, expect, inject, onTestFinished, test, vi } from 'vitest'
import { loadModel } from '../../../src/core/three/models/loadModel'
import { composeCollada } from '../../../src/core/three/internals/loaders/collada'
import { createDataTexture } from '../../../src/core/three/internals/loaders/dataTextures'
import { locateDecoderFiles } from '../../../src/core/three/internals/loaders/decoderFiles'
import { deferredDracoLoader, fetchDracoBinary } from '../../../src/core/three/internals/loaders/draco'
import {
  loadMaterialFor,
  parseGltfDocument,
  replaceGltfSources,
} from '../../../src/core/three/internals/loaders/gltfParser'
import { fetchKtx2Binary, probeTextureSupport } from '../../../src/core/three/internals/loaders/ktx2'
import { buildObj } from '../../../src/core/three/internals/loaders/obj'
import { parseObjectJson } from '../../../src/core/three/internals/loaders/objectLoader'
import { isThreeBefore } from '../../../src/core/three/internals/revision'
import { context } from '../models/support/context'
import * as quads from '../models/support/quads'
import dracoModel from '../../package/apps/root/public/draco.glb?url'

const dracoWasm = new URL('three/examples/jsm/libs/draco/gltf/draco_decoder.wasm', import.meta.url)
const basisWasm = new URL('three/examples/jsm/libs/basis/basis_transcoder.wasm', import.meta.url)
const folderOf = url => new URL('.', url).href
const magicOf = buffer => String.fromCharCode(...new Uint8Array(buffer, 0, 4))
const meshOf = root => root.getObjectByProperty('isMesh', true)
const load = async text => (await loadModel(new Blob([text]), {}, context)).scene
const sizeOf = root => new Box3().setFromObject(root).getSize(new Vector3()).round().toArray()

function disposedLater(loader) {
  onTestFinished(() => void loader.dispose())
  return loader
}

describe('decoders', () => {
  test('files that the bundler found are used as they are', async () => {
    const files = { script: dracoWasm, wasm: dracoWasm }
    expect(await locateDecoderFiles(files)).toBe(files)
  })

  test('files that it did not find are left to the loader if that knows them, else asked of the dev server', async () => {
    const client = document.head.appendChild(Object.assign(document.createElement('script'), { type: 'text/plain' }))
    client.src = '/@vite/client'
    onTestFinished(() => client.remove())
    const unresolved = new URL('/decoders/three/examples/jsm/libs/basis/basis_transcoder.wasm', location.href)
    const files = await locateDecoderFiles({ script: unresolved, wasm: unresolved })
    if (files) expect(magicOf(await (await fetch(files.wasm)).arrayBuffer())).toBe('\0asm')
    else expect(magicOf(await fetchKtx2Binary(disposedLater(new KTX2Loader())))).toBe('\0asm')
    expect(!!files).toBe(isThreeBefore(185))
  })

  test('the Draco loader shows the binary that it fetched, and decodes for a stand-in', async () => {
    const draco = disposedLater(new DRACOLoader().setDecoderPath(folderOf(dracoWasm)))
    expect(magicOf(await fetchDracoBinary(draco))).toBe('\0asm')
    const { scene } = await new GLTFLoader()
      .setDRACOLoader(deferredDracoLoader(job => job(draco)))
      .loadAsync(dracoModel)
    expect(meshOf(scene).geometry.index.count).toBe(36)
  })

  test('a Draco loader without that call is reported', async () => {
    const loading = new GLTFLoader().setDRACOLoader(deferredDracoLoader(job => job({}))).loadAsync(dracoModel)
    await expect(loading).rejects.toMatchObject({ code: 'peer-too-new' })
  })

  test('the KTX2 loader shows the binary that it fetched, and takes the stand-in for a renderer', async () => {
    const loader = disposedLater(new KTX2Loader().setTranscoderPath(folderOf(basisWasm)))
    expect(magicOf(await fetchKtx2Binary(loader))).toBe('\0asm')
    expect(Object.values(loader.detectSupport(probeTextureSupport()).workerConfig)).toContain(true)
  })
})

describe('glTF', () => {
  test('the parser takes a document, and gets its data from our sources alone', async () => {
    const image = new Texture(new ImageData(1, 1))
    const sources = { buffer: vi.fn(), bufferView: async () => quads.bin.buffer, image: async () => image }
    const loader = new GLTFLoader().register(parser => {
      replaceGltfSources(parser, sources)
      return { name: 'sources' }
    })
    const { scene, parser } = await parseGltfDocument(loader, quads.gltf({ buffers: [{ uri: 'no.bin' }] }, 'no.png'))
    expect(sizeOf(scene)).toEqual([1, 1, 0])
    expect(meshOf(scene).material.map.source).toBe(image.source)
    await parser.getDependency('buffer', 0)
    expect(sources.buffer).toHaveBeenCalledWith(0)
  })

  test('a parser without those methods is reported', () => {
    expect(() => replaceGltfSources({}, {})).toThrow(expect.objectContaining({ code: 'peer-too-new' }))
  })

  test('a material is suited to a mesh, which keeps its own', async () => {
    const { scene, parser } = await parseGltfDocument(new GLTFLoader(), quads.gltf())
    const mesh = meshOf(scene)
    const own = mesh.material
    mesh.geometry.setAttribute('color', mesh.geometry.attributes.position)
    expect((await loadMaterialFor(parser, mesh, 0)).vertexColors).toBe(true)
    expect(mesh.material).toBe(own)
  })
})

describe('Collada', () => {
  test('is composed with our textures, and tells its axis and unit', () => {
    const texture = new Texture()
    const text = quads.collada('t.png', 'Z_UP').replace('<asset>', '<asset><unit meter="0.5"/>')
    const { root, upAxis, unit } = composeCollada(text, { load: () => texture })
    expect({ upAxis, unit }).toEqual({ upAxis: 'Z_UP', unit: 0.5 })
    expect(meshOf(root).material.map).toBe(texture)
  })

  test('has its vertex colours made linear', async () => {
    const colors = `<source id="c"><float_array id="ca">${'0.5 1 0.5 '.repeat(4)}</float_array>
      <technique_common><accessor source="#ca" stride="3"/></technique_common></source>`
    const text = quads
      .collada()
      .replace('<vertices', `${colors}$&`)
      .replace('<p>', '<input semantic="COLOR" source="#c" offset="0"/>$&')
    const { array } = meshOf(await load(text)).geometry.attributes.color
    expect([...array.slice(-3)]).toEqual([expect.closeTo(0.214), 1, expect.closeTo(0.214)])
  })

  test('keeps every polygon of a polygons element', async () => {
    const text = quads.collada().replaceAll('triangles', 'polygons').replace('0 1 2 0 2 3', '0 1 2</p><p>0 1 2 3')
    expect(meshOf(await load(text)).geometry.attributes.position.count).toBe(9)
  })
})

describe('FBX', () => {
  const withUpAxis = axis =>
    quads.fbx().replace(
      'Objects:',
      `GlobalSettings:  {
    Properties70:  {
      P: "UpAxis", "int", "Integer", "",${axis}
      P: "FrontAxis", "int", "Integer", "",2
    }
  }
  Objects:`,
    )

  test.each([
    [1, [1, 1, 0]],
    [2, [1, 0, 1]],
  ])('with axis %d up ends with Y up', async (axis, size) => {
    expect(sizeOf(await load(withUpAxis(axis)))).toEqual(size)
  })

  test.skipIf(!inject('hasSamples'))('does so as a binary file too', async () => {
    const bytes = new Uint8Array(
      await (await fetch('/samples/models/FbxSkeleton/animation_with_skeleton.fbx')).arrayBuffer(),
    )
    const valueAt = new TextDecoder('latin1').decode(bytes).indexOf('UpAxisS') + 32
    const withAxis = async axis => sizeOf(await load(bytes.with(valueAt, axis)))
    const [x, y, z] = await withAxis(1)
    expect(y).not.toBe(z)
    expect(await withAxis(2)).toEqual([x, z, y])
  })

  test('takes its textures from us, and keeps no working data', async () => {
    const { scene, warnings } = await loadModel(new Map([['a.fbx', new Blob([quads.fbx('t.png')])]]), {}, context)
    expect(warnings).toMatchObject([{ code: 'missing-texture' }])
    expect(meshOf(scene).userData).not.toHaveProperty('transformData')
  })
})

test('OBJ takes its materials from a function', () => {
  const material = new MeshBasicMaterial()
  expect(meshOf(buildObj(quads.obj('a.mtl'), name => name === 'paint' && material)).material).toBe(material)
})

test("three's JSON takes its images from us", async () => {
  const image = new ImageData(1, 1)
  const json = JSON.parse(quads.three('no.png').replace('PlaneBufferGeometry', 'PlaneGeometry'))
  expect((await parseObjectJson(json, [], new Map([['i', image]]))).material.map.image).toBe(image)
})

const FILES = {
  HDR: () => [...new TextEncoder().encode('#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y 1 +X 1\n'), 128, 64, 0, 129],
  TGA: () => [0, 0, 2, ...Array(9).fill(0), 1, 0, 1, 0, 24, 0, 10, 20, 30],
  EXR: () => new EXRExporter().parse(new DataTexture(Float32Array.of(1, 2, 3, 1), 1, 1, undefined, FloatType)),
}

test.each([
  ['HDR', HDRLoader],
  ['TGA', TGALoader],
  ['EXR', EXRLoader],
])('%s bytes give what loading them would', async (kind, Loader) => {
  const bytes = Uint8Array.from(await FILES[kind]())
  const url = URL.createObjectURL(new Blob([bytes]))
  onTestFinished(() => URL.revokeObjectURL(url))
  const describeTexture = ({ image, format, type, colorSpace, flipY, minFilter, magFilter, generateMipmaps }) => {
    return { image, format, type, colorSpace, flipY, minFilter, magFilter, generateMipmaps }
  }
  const loaded = await new Loader().loadAsync(url)
  expect(describeTexture(createDataTexture(new Loader(), bytes.buffer))).toEqual(describeTexture(loaded))
})
