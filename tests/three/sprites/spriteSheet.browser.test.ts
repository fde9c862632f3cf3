import { describe, expect, inject, test, vi } from 'vitest'
import { scheduler, useSpriteSheet } from 'vue-diorama'
import { gl, loseAndRestore } from '../../support/gl'
import { BLUE, CLEAR, GREEN, RED, stripes } from '../../support/pixels'
import { frame, settle, showScene, until } from '../../support/three'
import { errorsOf, expectFreed } from '../effects/support'
import { colorAt, flat } from '../instances/support'

const strip = () => stripes(['red', 'lime', 'blue'], { width: 12, height: 8 })

async function showSheet(options, state) {
  const view = await showScene(
    `${flat}<ThreeSprite :scale="8"><ThreeSpriteMaterial><SpriteSheet ref="sheet" v-bind="options" /></ThreeSpriteMaterial></ThreeSprite>`,
    { state: { options, ...state } },
  )
  await until(() => view.refs.sheet.object)
  await frame(1, 0)
  return Object.assign(view, { change: more => view.set({ options: { ...view.state.options, ...more } }) })
}

test('shows one cell of a grid to its edges, and sleeps; an unknown frame leaves it', async () => {
  const view = await showSheet({ src: await strip(), columns: 3, frame: 1 })
  expect([view.pixel(0), view.pixel(0.99)]).toEqual([GREEN, GREEN])
  await view.change({ frame: 2 })
  await settle(1)
  await view.change({ frame: 3 })
  expect(view.takeErrors()).toMatchObject([{ code: 'unknown-name', message: expect.stringContaining('from 0 to 2') }])
  await view.change({ columns: 0 })
  expect(await errorsOf(view)).toMatchObject([{ code: 'invalid-option' }])
  await loseAndRestore(view.refs.three.renderer.getContext())
  await frame()
  expect(view.pixel()).toEqual(BLUE)
})

test('plays, loops, ends, restarts and pauses, with no upload', async () => {
  const onEnd = vi.fn()
  const view = await showSheet({ src: await strip(), columns: 3, animation: true, fps: 10, paused: true, onEnd })
  const upload = vi.spyOn(view.refs.three.renderer.getContext(), 'texSubImage2D')
  await settle(1)
  await view.change({ paused: false })
  const seen = []
  for (let i = 0; i < 3; i++) seen.push(await frame(1, 0.1).then(() => view.pixel()))
  expect(seen).toEqual([GREEN, BLUE, RED])
  await view.change({ loop: false, animation: [2, 1] })
  await frame(3, 0.1)
  expect([view.pixel(), scheduler.isRunning, onEnd.mock.calls.length]).toEqual([GREEN, false, 1])
  view.refs.sheet.restart()
  await frame()
  expect([view.pixel(), scheduler.isRunning, upload.mock.calls.length]).toEqual([BLUE, true, 0])
})

test('a trimmed and rotated frame is whole and upright', async () => {
  const frames = {
    turned: {
      frame: { x: 0, y: 0, w: 8, h: 8 },
      rotated: true,
      spriteSourceSize: { x: 8, y: 0 },
      sourceSize: { w: 16, h: 8 },
    },
  }
  const json = new File([JSON.stringify({ frames, meta: { image: 'a.png' } })], 'a.json')
  const view = await showSheet({ src: [new File([await strip()], 'a.png'), json], frame: 'turned', pixelated: true })
  // Stored a quarter turn clockwise, its top is on the right.
  expect([colorAt(view, 2, 2), colorAt(view, 2, -2), colorAt(view, -2, 0)]).toEqual([GREEN, RED, CLEAR])
})

test('two quads show their own frames of one upload', async () => {
  const src = await strip()
  const quad = (name, x) =>
    `<ThreeMesh v-if="${name}" :position-x="${x}"><ThreePlaneGeometry /><ThreeMeshBasicMaterial :map="${name}" /></ThreeMesh>`
  const view = await showScene(flat + quad('a', -2) + quad('b', 2), {
    state: { src: null },
    setup: state => ({
      a: useSpriteSheet(() => state.src, { columns: 3 }).texture,
      b: useSpriteSheet(() => state.src, { columns: 3, frame: 2 }).texture,
    }),
  })
  const { Texture } = gl.live()
  await view.set({ src })
  await until(() => colorAt(view, 2, 0)[3])
  expect([colorAt(view, -2, 0), colorAt(view, 2, 0), gl.live().Texture - Texture]).toEqual([RED, BLUE, 1])
})

test('frees its texture', async () =>
  expectFreed(
    '<ThreeSprite><ThreeSpriteMaterial><SpriteSheet ref="sheet" :src /></ThreeSpriteMaterial></ThreeSprite>',
    {
      state: { src: await strip() },
      isReady: view => view.refs.sheet.object,
    },
  ))

describe.skipIf(!inject('hasSamples'))('real sheets', () => {
  test('a TexturePacker frame shows by name', async () => {
    const view = await showSheet({ src: '/samples/sprites/monsters/monsters.json', frame: 'helmlok.png' })
    expect([view.refs.sheet.current.width, view.pixel()[3], view.pixel(0, 0.99)[3]]).toEqual([123, 255, 0])
  })

  test('Aseprite frames last as long as the sheet says', async () => {
    const view = await showSheet({ src: '/samples/sprites/digits/0123456789.json', animation: true })
    const zero = view.picture()
    await frame(4, 0.1)
    expect(view.picture().difference(zero)).toBe(0)
    await frame(2, 0.1)
    expect([view.refs.sheet.current.x, view.picture().difference(zero) > 0]).toEqual([64, true])
  })
})
