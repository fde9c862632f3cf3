import {
  DataTexture,
  FileLoader,
  FloatType,
  Mesh,
  MeshBasicMaterial,
  NoColorSpace,
  PerspectiveCamera,
  PlaneGeometry,
  RGBAFormat,
  Scene,
  SRGBColorSpace,
  type Texture,
  TextureLoader,
} from 'three'
import { EXRExporter } from 'three/examples/jsm/exporters/EXRExporter.js'
import { ColladaLoader } from 'three/examples/jsm/loaders/ColladaLoader.js'
import { FontLoader } from 'three/examples/jsm/loaders/FontLoader.js'
import { describe, expect, it } from 'vitest'
import { loadEnvironment } from '../../../src/core/three/environment/loadEnvironment'
import { loadTexture } from '../../../src/core/three/textures/loadTexture'
import { loadWithLoader } from '../../../src/core/three/assets/loadWithLoader'
import { context } from '../models/support/context'
import { draw, drawScene } from '../models/support/draw'
import { png } from '../models/support/png'
import { collada } from '../models/support/quads'
import { serve } from '../models/support/serve'

const SIDE = 64
const halves = (top: number[], bottom: number[]) =>
  [top, bottom].flatMap(pixel =>
    Array((SIDE * SIDE) / 2)
      .fill(pixel)
      .flat(),
  )
const RED_OVER_BLUE = {
  png: await png('red', 'blue', SIDE),
  jpeg: await png('red', 'blue', SIDE, 'image/jpeg'),
  webp: await png('red', 'blue', SIDE, 'image/webp'),
  svg: new Blob([
    `<svg xmlns="http://www.w3.org/2000/svg" width="${SIDE}" height="${SIDE}" viewBox="0 0 2 2"><path d="M0 0h2v1H0" fill="red"/><path d="M0 1h2v1H0" fill="blue"/></svg>`,
  ]),
  tga: new Blob([
    Uint8Array.of(0, 0, 2, 0, 0, 0, 0, 0, 0, 0, 0, 0, SIDE, 0, SIDE, 0, 24, 32),
    new Uint8Array(halves([0, 0, 255], [255, 0, 0])),
  ]),
  hdr: new Blob([
    `#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y ${SIDE} +X ${SIDE}\n`,
    new Uint8Array(halves([128, 0, 0, 129], [0, 0, 128, 129])),
  ]),
  exr: new Blob([
    await new EXRExporter().parse(
      new DataTexture(new Float32Array(halves([0, 0, 1, 1], [1, 0, 0, 1])), SIDE, SIDE, RGBAFormat, FloatType),
    ),
  ]),
}
const DIRECTIONS = [
  [1, 0, 0],
  [-1, 0, 0],
  [0, 1, 0],
  [0, -1, 0],
  [0, 0, 1],
  [0, 0, -1],
]
const faces = await Promise.all(['red', 'lime', 'blue', 'yellow', 'cyan', 'magenta'].map(color => png(color)))

function topAndBottom(map: Texture) {
  const { at } = draw(new Mesh(new PlaneGeometry(), new MeshBasicMaterial({ map })))
  return [at(0.5, 0.3), at(0.5, 0.7)]
}

function look(background: Texture, [x, y, z]: number[]) {
  const camera = new PerspectiveCamera()
  camera.lookAt(x, y, z)
  return drawScene(Object.assign(new Scene(), { background }), camera).at()
}

describe.each(Object.entries(RED_OVER_BLUE))('%s', (_, blob) => {
  it('is upright as a texture', async () => {
    expect(topAndBottom(await loadTexture(blob, {}, context))).toEqual(['red', 'blue'])
  })

  it('is upright as a panorama', async () => {
    const texture = await loadEnvironment(blob, {}, context)
    expect([look(texture, [0, 1, 0]), look(texture, [0, -1, 0])]).toEqual(['red', 'blue'])
  })

  it('is upright as a cube face', async () => {
    const texture = await loadEnvironment(Array(6).fill(blob), {}, context)
    expect([look(texture, [0, 0.5, 1]), look(texture, [0, -0.5, 1])]).toEqual(['red', 'blue'])
  })

  it('is refused past the size limit, and not at it', async () => {
    await loadTexture(blob, { limits: { imageSize: SIDE } }, context)
    await expect(loadTexture(blob, { limits: { imageSize: SIDE - 1 } }, context)).rejects.toMatchObject({
      code: 'limit-exceeded',
    })
  })
})

describe('a texture', () => {
  it('honours flipY, and leaves the colour space to the caller', async () => {
    const texture = Object.assign(await loadTexture(RED_OVER_BLUE.png, {}, context), { flipY: false })
    expect([texture.colorSpace, ...topAndBottom(texture)]).toEqual([NoColorSpace, 'blue', 'red'])
  })

  it('comes from an SVG that has no size', async () => {
    const svg = new Blob([(await RED_OVER_BLUE.svg.text()).replace(/width.*?(?=viewBox)/, '')])
    const texture = await loadTexture(svg, {}, context)
    expect([texture.width, ...topAndBottom(texture)]).toEqual([1024, 'red', 'blue'])
  })

  it('tells a damaged image from something else', async () => {
    for (const image of [RED_OVER_BLUE.png, RED_OVER_BLUE.webp])
      await expect(loadTexture(image.slice(0, -30), {}, context)).rejects.toMatchObject({ code: 'truncated-file' })
    await expect(loadTexture(RED_OVER_BLUE.exr.slice(0, 400), {}, context)).rejects.toMatchObject({
      code: 'decode-failed',
    })
    await expect(loadTexture(new Blob(['8BPS']), {}, context)).rejects.toMatchObject({ code: 'unsupported-format' })
  })
})

describe('a cube map', () => {
  // three mirrors cube maps in x.
  const SEEN = ['green', 'red', 'blue', 'red+green', 'green+blue', 'red+blue']
  const POS = ['posx', 'negx', 'posy', 'negy', 'posz', 'negz']
  const P = ['px', 'nx', 'py', 'ny', 'pz', 'nz']
  async function served(names: string[]) {
    const { put, folder } = serve()
    await Promise.all(names.map((name, index) => put(name, faces[index])))
    return folder
  }

  it.each([
    ['a list', async () => faces],
    [
      'named files in any order',
      async () => faces.map((face, index) => new File([face], `Sky_${P[index].toUpperCase()}.png`)).reverse(),
    ],
    ['a folder of posx', () => served(POS.map(name => `${name}.jpg`))],
    ['a folder of px', () => served(P.map(name => `${name}.webp`))],
    ['a pattern', async () => `${await served(POS.map(name => `specular_${name}_0.png`))}specular_{face}_0.png`],
  ])('comes from %s', async (_, source) => {
    const texture = await loadEnvironment(await source(), {}, context)
    expect(texture.colorSpace).toBe(SRGBColorSpace)
    expect(DIRECTIONS.map(direction => look(texture, direction))).toEqual(SEEN)
  })

  it('names a face of another size, a wrong count and an empty folder', async () => {
    await expect(loadEnvironment([...faces.slice(1), RED_OVER_BLUE.png], {}, context)).rejects.toMatchObject({
      code: 'invalid-cube-map',
      message: expect.stringMatching(/64 × 64.*8 × 8/),
    })
    await expect(loadEnvironment(faces.slice(1), {}, context)).rejects.toMatchObject({ code: 'invalid-cube-map' })
    await expect(loadEnvironment(serve().folder, {}, context)).rejects.toMatchObject({ code: 'not-found' })
  })
})

describe('any other loader', () => {
  it('downloads each file once, and waits for relative side files', async () => {
    const { put, requests } = serve()
    await put('t.png', RED_OVER_BLUE.png, { drip: 10 })
    const { scene } = (await loadWithLoader(
      new ColladaLoader(),
      await put('a.dae', collada('t.png')),
      {},
      context,
    )) as { scene: Scene }
    expect(draw(scene).at(0.5, 0.3)).toBe('red')
    expect(await requests()).toHaveLength(2)
  })

  it('serves several loads at once, and is left as it was', async () => {
    const loader = new TextureLoader()
    const before = { ...loader }
    const textures = (await Promise.all(
      [RED_OVER_BLUE.svg, faces[1]].map(blob => loadWithLoader(loader, blob, {}, context)),
    )) as Texture[]
    expect(textures.map(topAndBottom)).toEqual([
      ['red', 'blue'],
      ['green', 'green'],
    ])
    expect(loader.manager).toBe(before.manager)
  })

  it.each([
    ['html-response', '<!doctype html>'],
    ['empty-file', ''],
    ['parse-failed', 'no font'],
  ])('reports %s', async (code, body) => {
    await expect(
      loadWithLoader(new FontLoader(), await serve().put('font.json', body), {}, context),
    ).rejects.toMatchObject({ code })
  })

  it('reports a failure that a loader tells only its manager', async () => {
    const loader = new FileLoader()
    loader.load = url => loader.manager.itemError(loader.manager.resolveURL(url))
    await expect(loadWithLoader(loader, new Blob(['x']), {}, context)).rejects.toMatchObject({ code: 'parse-failed' })
  })

  it('gives up on a loader that never answers', async () => {
    const loader = Object.assign(new FileLoader(), { load() {} })
    await expect(
      loadWithLoader(loader, new Blob(['x']), { limits: { decodeTime: 0.05 } }, context),
    ).rejects.toMatchObject({ code: 'stalled' })
  })
})
