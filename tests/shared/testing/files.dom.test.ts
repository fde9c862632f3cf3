import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { Texture } from 'pixi.js'
import { AnimationClip, BoxGeometry, Mesh, NumberKeyframeTrack, TextureLoader } from 'three'
import { GLTFLoader } from 'three/examples/jsm/loaders/GLTFLoader.js'
import { describe, expect, test, vi } from 'vitest'
import { ref, watch } from 'vue'
import { ThreeCanvas, useGLTF, useLoader, useTexture } from 'vue-diorama'
import { usePixiAsset } from 'vue-diorama/pixi'
import { hasSamples, samplesFolder } from '../../support/samplesServer'
import { forbidNoiseAndRequests, mountTemplate } from './support'

const ROBOT = 'playground/assets/robot.glb'
const COIN = 'playground/assets/coin.png'
const named = name => Object.assign(new Mesh(new BoxGeometry()), { name })
const mountModel = (files, src = '/a.glb') => mountTemplate('<Model :src />', { src }, { canvas: ThreeCanvas, files })

/** Gives what a composable returned. It is wrapped, as it can be awaited. */
async function use(composable, files) {
  let result
  const view = await mountTemplate(
    '<ThreeCanvas />',
    () => {
      result = composable()
    },
    { files },
  )
  return { result, view }
}

forbidNoiseAndRequests()

test.each([
  ['a path', () => ROBOT],
  ['a file URL', () => pathToFileURL(ROBOT)],
  ['a Buffer', () => readFileSync(ROBOT)],
  ['an ArrayBuffer', () => new Uint8Array(readFileSync(ROBOT)).buffer],
  ['a Blob', () => new Blob([new Uint8Array(readFileSync(ROBOT))])],
  ['an Object3D', () => named('Head')],
])("%s answers a model's URL, whatever its query", async (_, answer) => {
  const view = await mountModel({ '/a.glb': answer() }, '/a.glb?v=2')
  expect(view.findAll('Head')).toHaveLength(1)
})

test("an object's clips play", async () => {
  const door = named('door')
  door.animations = [new AnimationClip('open', 2, [new NumberKeyframeTrack('door.position[x]', [0, 2], [0, 2])])]
  const options = { canvas: ThreeCanvas, files: { '/a.glb': door } }
  const view = await mountTemplate('<Model src="/a.glb" animation="open" />', {}, options)
  await view.step(1)
  expect(view.find('door').position.x).toBeCloseTo(1, 1)
})

test('a new source loads within the next step', async () => {
  const src = ref('/a.glb')
  const view = await mountModel({ '/a.glb': named('first'), '/': 'playground/assets' }, src)
  src.value = '/robot.glb'
  await view.step(0)
  expect(view.findAll('first')).toHaveLength(0)
  expect(view.findAll('Head')).toHaveLength(1)
})

test('a promise keeps the model loading', async () => {
  let answer
  const files = { '/a.glb': new Promise(resolve => (answer = resolve)) }
  const view = await mountTemplate('<Viewer src="/a.glb" />', {}, { files })
  expect(view.wrapper.find('[role=progressbar]').exists()).toBe(true)
  answer(ROBOT)
  await view.step()
  expect(view.wrapper.find('[role=progressbar]').exists()).toBe(false)
  expect(view.findAll('Head')).toHaveLength(1)
})

test.each([
  ['useTexture', () => useTexture('/a.png'), ({ texture }) => texture.value.image],
  ['usePixiAsset', () => usePixiAsset('/a.png'), ({ texture }) => texture.value],
  ['useLoader', () => useLoader(TextureLoader, '/a.png'), ({ data }) => data.value.image],
])("an image from %s has its file's size", async (_, composable, imageOf) => {
  const { result } = await use(composable, { '/a.png': COIN })
  expect(imageOf(result).width).toBe(readFileSync(COIN).readUInt32BE(16))
})

test("a Pixi texture answers an image's URL", async () => {
  const { result } = await use(() => usePixiAsset('/a.png'), { '/a.png': Texture.WHITE })
  expect(result.texture.value).toBe(Texture.WHITE)
})

test('a Skybox finds its faces, though the first names that it tries have no answer', async () => {
  const square = new Blob(['<svg width="8" height="8" />'])
  const files = Object.fromEntries(['px', 'nx', 'py', 'ny', 'pz', 'nz'].map(face => [`/sky/${face}.png`, square]))
  const view = await mountTemplate('<Skybox src="/sky/" />', {}, { canvas: ThreeCanvas, files })
  expect(view.scene.background.isCubeTexture).toBe(true)
})

test.each([
  [404, 'not-found'],
  [500, 'http-error'],
  [new Error('Offline'), 'network-error'],
])('the answer %s is a quiet %s', async (answer, code) => {
  const { result } = await use(() => useGLTF('/a.glb'), { '/a.glb': answer })
  expect(result.error.value.code).toBe(code)
})

test('a URL without an answer fails the mount, even if the component handles errors', async () => {
  const mounting = mountTemplate('<Viewer src="https://shop.example/a.glb" @error="() => {}" />')
  await expect(mounting).rejects.toThrow(`{ 'https://shop.example/a.glb': 'path/to/the/file' }`)
})

test('a damaged file fails the mount, if the component does not look at the error', async () => {
  const mounting = use(() => useGLTF('/a.glb'), { '/a.glb': readFileSync(ROBOT).subarray(0, 100) })
  await expect(mounting).rejects.toMatchObject({ code: 'truncated-file' })
})

test('bad answers are refused', async () => {
  await expect(mountModel({ '/a.glb': 'no/such.glb' })).rejects.toThrow('there is no such file')
  await expect(mountModel({ '/': ROBOT })).rejects.toThrow('there is no such folder')
  await expect(mountModel({ '/a.glb': 200 })).rejects.toThrow('an HTTP status from 400 to 599')
  await expect(mountModel({ '/a.glb': { scene: named('a') } })).rejects.toThrow('an Object3D for a model')
})

test("the app's own requests go to its mock, also those that a load sets off", async () => {
  const mock = vi.fn(async () => new Response())
  vi.stubGlobal('fetch', mock)
  const setup = () => watch(useGLTF('/a.glb').progress, () => fetch('/api'), { flush: 'sync', once: true })
  await use(setup, { '/a.glb': ROBOT })
  expect(mock.mock.calls.map(([url]) => url)).toEqual(['/api'])
})

test('a load that is in flight at unmount ends in silence', async () => {
  const { view } = await use(() => {}, { '/a.glb': ROBOT })
  const onSettled = vi.fn()
  useGLTF.preload('/a.glb').then(onSettled, onSettled)
  view.unmount()
  await vi.dynamicImportSettled()
  expect(onSettled).not.toHaveBeenCalled()
})

describe.skipIf(!hasSamples)('real files', () => {
  function sample(name) {
    const folder = join(samplesFolder, 'models', name)
    return join(
      folder,
      readdirSync(folder).find(file => /\.(glb|gltf|fbx|dae|obj|ply|stl)$/i.test(file)),
    )
  }

  test.each([
    'WickerChair',
    'Fox',
    'Box With Spaces',
    'CesiumManDraco',
    'BoxTexturedMeshopt',
    'DuckKTX2',
    'BoxWebP',
    'BoxSpecularGlossiness',
    'ColladaBoxTextured',
    'ObjSpider',
  ])('%s opens with its textures', async name => {
    const view = await mountModel({ '/models/a': sample(name) }, '/models/a')
    expect(view.findAll(object => object.isMesh)[0].geometry.attributes.position.count).toBeGreaterThan(2)
    expect(view.findAll(({ material }) => [material].flat()[0]?.map?.image.width > 1)).not.toEqual([])
  })

  test('the Fox runs in a Viewer, and can be clicked', async () => {
    const onSelect = vi.fn()
    const files = { '/fox.glb': sample('Fox') }
    const template = '<Viewer src="/fox.glb" animation="Run" @select="onSelect" />'
    const view = await mountTemplate(template, { onSelect }, { files })
    const before = view.graph('b_Hip_01')
    await view.step(0.2)
    expect(view.graph('b_Hip_01')).not.toEqual(before)
    await view.trigger('fox', 'click')
    expect(onSelect).toHaveBeenCalledExactlyOnceWith(view.find('fox'))
  })

  test("three's own loader gets its side files", async () => {
    const { result } = await use(() => useLoader(GLTFLoader, '/a.gltf'), { '/a.gltf': sample('Box With Spaces') })
    expect(result.data.value.scene.getObjectByProperty('isMesh', true).material.map.image.width).toBeGreaterThan(1)
  })

  test('a side file without an answer is named', async () => {
    const mounting = mountModel({ '/a.gltf': readFileSync(sample('Box With Spaces')) }, '/a.gltf')
    await expect(mounting).rejects.toThrow('has no answer in this test')
  })
})

test('a function answers each load anew, so that a retry can succeed', async () => {
  const answer = vi.fn().mockReturnValueOnce(500).mockReturnValue(ROBOT)
  const { result, view } = await use(() => useGLTF('/a.glb'), { '/a.glb': answer })
  expect(result.error.value).toMatchObject({ name: 'DioramaError' })

  void result.reload()
  await view.step(0)
  expect(result.model.value).toBeTruthy()
  expect(answer).toHaveBeenCalledTimes(2)
})

test('a folder whose URL lacks its slash is refused with that remedy', async () => {
  await expect(mountModel({ '/models': 'playground/assets' })).rejects.toThrow('"/models/"')
})

test('a name with the wrong capitals is offered first', async () => {
  const view = await mountModel({ '/a.glb': ROBOT })
  expect(() => view.find('helmet')).toThrow('Use one of: "Helmet"')
})
