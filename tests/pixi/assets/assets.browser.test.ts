import { Cache } from 'pixi.js'
import { describe, expect, inject, test } from 'vitest'
import { usePixiAsset } from 'vue-diorama/pixi'
import { gl } from '../../support/gl'
import { BLUE, GREEN, RED, stripes } from '../../support/pixels'
import { frame, showScene, until } from '../../support/pixi'

async function serve(name, body) {
  const url = `/faults/pixi/${name}`
  await fetch(url, {
    method: 'PUT',
    body: body instanceof Blob || typeof body === 'string' ? body : JSON.stringify(body),
  })
  return url
}

async function showAsset(template, src, options) {
  let asset
  const view = await showScene(template, {
    state: { src },
    setup: state => ({ ...(asset = usePixiAsset(() => state.src, options)), then: undefined }),
    style: 'width: 128px; height: 64px',
  })
  await asset
  await frame()
  return { ...view, asset }
}

const frameAt = x => ({ frame: { x, y: 0, w: 8, h: 16 } })

test('an image is downloaded and uploaded once, and leaves the GPU with its last user', async () => {
  const src = await serve('shared.png', await stripes(['red', 'blue'], { rows: true }))
  const User = { setup: () => ({ texture: usePixiAsset(src).texture }), template: '<PixiSprite :texture :scale="4" />' }
  const view = await showScene('<PixiSprite :texture="white" /><User v-for="i in count" :key="i" />', {
    components: { User },
    state: { count: 0 },
  })
  const textures = gl.live().Texture
  await view.set({ count: 2 })
  await until(() => view.pixel(0.5, 0.9)[2])
  expect([view.pixel(0.5, 0.1), view.pixel(0.5, 0.9)]).toEqual([RED, BLUE])
  for (const count of [1, 0, 1]) {
    await view.set({ count })
    await frame(2)
    expect(gl.live().Texture).toBe(textures + count)
  }
  expect([view.pixel(0.5, 0.9), (await (await fetch(`/faults/log?${src}`)).json()).length]).toEqual([BLUE, 1])
})

test('reads @2x and the scale mode, keeps colours, and keeps the last image when one fails', async () => {
  const view = await showAsset(
    '<PixiSprite :texture :scale="8" />',
    await serve('grey@2x.png', await stripes(['#808080', 'blue'])),
    { scaleMode: 'nearest' },
  )
  expect([view.picture().box().width, view.pixel(31 / 128)]).toEqual([64, [128, 128, 128, 255]])
  await view.set({ src: '/faults/pixi/none.png' })
  await until(() => view.asset.error.value)
  expect([view.asset.error.value.code, view.pixel(32 / 128)]).toEqual(['not-found', BLUE])
})

test('a sheet may be an array, and span several packs', async () => {
  await serve('a.png', await stripes(['red', 'lime']))
  await serve('b.png', await stripes(['blue']))
  await serve('b.json', { frames: { three: frameAt(0) }, meta: { image: 'b.png' } })
  const src = await serve('a.json', {
    frames: [
      { filename: 'one', ...frameAt(0) },
      { filename: 'two', ...frameAt(8), anchor: { x: 0, y: -1 } },
    ],
    animations: { all: ['one', 'two', 'three'] },
    meta: { image: 'a.png', related_multi_packs: ['b.json'] },
  })
  const view = await showAsset(
    '<PixiSprite v-for="(texture, i) in sheet?.animations.all" :key="i" :texture :x="8 * i" />',
    src,
  )
  expect([view.pixel(4 / 128, 0.1), view.pixel(12 / 128, 0.4), view.pixel(20 / 128, 0.1)]).toEqual([RED, GREEN, BLUE])
})

test.each([
  ['page.png', '<!doctype html><p>', 'html-response'],
  ['words.png', 'not an image', 'unsupported-format'],
  ['other.json', { a: 1 }, 'unsupported-format'],
  ['cut.json', '{ "frames": {', 'truncated-file'],
  ['bare.json', { frames: {} }, 'parse-failed'],
  ['lost.json', { frames: {}, meta: { image: 'lost.png' } }, 'not-found'],
  ['wide.json', { frames: { a: frameAt(12) }, meta: { image: 'small.png' } }, 'parse-failed'],
  ['gap.json', { frames: {}, animations: { run: ['a'] }, meta: { image: 'small.png' } }, 'parse-failed'],
  ['bad.woff2', 'wOF2 and no more', 'invalid-font'],
])('%s fails by name', async (name, body, code) => {
  await serve('small.png', await stripes(['red']))
  await expect(usePixiAsset.preload(await serve(name, body))).rejects.toMatchObject({
    name: 'DioramaError',
    code,
    message: expect.stringContaining(name.split('.')[0]),
  })
})

test("a font file is the page's while it has a user", async () => {
  const view = await showAsset(
    '<PixiText v-if="fontFamily" text="I" :style="{ fontFamily, fontSize: 40, fill: \'red\' }" />',
    await serve('Block.ttf', blockFont()),
  )
  const families = () => [...document.fonts].map(face => face.family)
  expect([families(), view.picture().box()]).toMatchObject([['Block'], { width: expect.closeTo(40, -0.5) }])
  view.unmount()
  expect(families()).toEqual([])
})

describe.skipIf(!inject('hasSamples'))('samples', () => {
  test.each(['monsters/monsters.json', 'digits/0123456789.json'])('draws a frame of %s', async path => {
    const view = await showAsset(
      '<PixiSprite v-if="sheet" :texture="Object.values(sheet.textures)[1]" :width="64" :height="64" />',
      `/samples/sprites/${path}`,
    )
    expect(view.picture().coverage()).toBeGreaterThan(0.01)
  })

  test.each([
    'Desyrel/desyrel.xml',
    'Lato/Lato-Regular-32.fnt',
    'Roboto-msdf-xml/Roboto-Regular.fnt',
    'Roboto-msdf-json/Roboto-msdf.json',
  ])('writes with the pages of %s', async path => {
    const view = await showAsset(
      '<PixiBitmapText v-if="fontFamily" text="Hello" :y="24" :style="{ fontFamily, fontSize: 30 }" />',
      `/samples/fonts/${path}`,
    )
    const key = `${view.asset.fontFamily.value}-bitmap`
    expect(view.picture().box(color => color[3] > 100).width).toBeGreaterThan(40)
    // Letters, and not the opaque coloured boxes of a distance field that is taken for a picture.
    expect(
      view
        .picture()
        .coverage(
          ([red, green, blue, alpha]) =>
            alpha > 200 && Math.max(red, green, blue) - Math.min(red, green, blue) > 200 && blue > 200,
        ),
    ).toBe(0)
    const { width, height } = view.picture().box(color => color[3] > 200)
    expect((view.picture().coverage(color => color[3] > 200) * 128 * 64) / (width * height)).toBeLessThan(0.6)
    expect(
      Cache.get(key).pages.some(({ texture }) =>
        view.refs.pixi.renderer.texture.managedTextures.includes(texture.source),
      ),
    ).toBe(true)
    view.unmount()
    expect(Cache.has(key)).toBe(false)
  })
})

/** A TrueType font whose one letter, "I", is a block one em wide. */
function blockFont() {
  const zeros = count => Array(count).fill(0)
  const tables = {
    'OS/2': [1, 1000, 400, 5, ...zeros(27), 64, 73, 73, 800, -200, 0, 800, 200, 0, 1, 0, 0],
    cmap: [0, 1, 3, 1, 0, 12, 4, 32, 0, 4, 4, 1, 0, 73, -1, 0, 73, -1, 1 - 73, 1, 0, 0],
    glyf: [1, 0, 0, 1000, 800, 3, 0, 0x0101, 0x0101, 0, 0, 1000, 0, 0, 800, 0, -800, 0],
    head: [1, 0, 1, 0, 0, 0, 0x5f0f, 0x3cf5, 0, 1000, ...zeros(8), 0, 0, 1000, 800, 0, 8, 2, 0, 0],
    hhea: [1, 0, 800, -200, 0, 1000, 0, 0, 1000, 1, ...zeros(7), 2],
    hmtx: [1000, 0, 1000, 0],
    loca: [0, 0, 18],
    maxp: [1, 0, 2, 4, 1, 0, 0, 1, ...zeros(8)],
    name: [0, 0, 6],
    post: [3, ...zeros(15)],
  }
  const [directory, body] = [[1, 0, 10, 128, 3, 32], []]
  for (const [tag, words] of Object.entries(tables)) {
    directory.push(
      ...[0, 2].map(i => (tag.charCodeAt(i) << 8) | tag.charCodeAt(i + 1)),
      0,
      0,
      0,
      172 + 2 * body.length,
      0,
      2 * words.length,
    )
    body.push(...words, ...zeros(words.length % 2))
  }
  return new Blob([Uint8Array.from([...directory, ...body].flatMap(word => [word >> 8, word]))])
}
