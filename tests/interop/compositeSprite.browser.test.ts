import { ColorMatrixFilter } from 'pixi.js'
import { describe, expect, test, vi } from 'vitest'
import { useRenderLoop } from 'vue-diorama'
import { definePixi, usePixiCamera } from 'vue-diorama/pixi'
import { gl, loseAndRestore } from '../support/gl'
import { BLUE, CLEAR, GREEN, RED } from '../support/pixels'
import { box, frame, GREY, roughly, settle, show, square, started } from './support'

const flagScene = square('red', ':position-y="1"') + square('#808080', ':position-y="-1"')
const sprite = (attributes = '', scene = flagScene) =>
  `<CompositeSprite ref="sprite" :width="64" :height="64" ${attributes}>${scene}</CompositeSprite>`

describe.each([
  ['a PixiCanvas', '<PixiCanvas ref="guest" :dpr="1.5" context="own">', '</PixiCanvas>'],
  ['a shared PixiCanvas', '<PixiCanvas ref="guest" :dpr="1.5" context="shared">', '</PixiCanvas>'],
  [
    'a PixiLayer',
    `<ThreeCanvas ref="three" :dpr="1.5">${square('white', ':scale="0.1"')}<PixiLayer ref="guest">`,
    '</PixiLayer></ThreeCanvas>',
  ],
])('in %s', (_, open, close) => {
  test('is upright and 128 stays 128, in one context, through a resize and a context loss', async () => {
    const view = await show(
      `${open}${box('blue', ':width="8"')}<CompositeSprite :width :height="64">${flagScene}</CompositeSprite>${box('lime', ':y="56" :width="8"')}${close}`,
      { state: { width: 64 } },
    )
    const context = view.refs.guest.renderer.gl
    const expectFlag = () =>
      expect([
        view.pixel(0.5, 0.3),
        view.pixel(0.5, 0.7),
        view.pixel(0, 0),
        view.pixel(0, 0.99),
        view.pixel(0.99, 0),
        context.getError(),
      ]).toEqual([RED, GREY, BLUE, GREEN, CLEAR, 0])
    expectFlag()
    await view.set({ width: 61 })
    expectFlag()
    await loseAndRestore(context, () => context.getError())
    await frame()
    expectFlag()
    expect([gl.contexts, await settle()]).toEqual([1, 0])
  })
})

test('shows a change in the frame that makes it, and sprites keep their own look', async () => {
  const view = await show(
    `<PixiCanvas ref="guest"><CompositeSprite :width="32" :height="32">${square('red', ':visible')}</CompositeSprite>
    <CompositeSprite :width="32" :height="32" :x="32" clear-color="blue" tone-mapping="linear" :exposure="0.216">${square('white')}</CompositeSprite></PixiCanvas>`,
    { state: { visible: true } },
  )
  expect([view.pixel(0.25, 0.25), view.pixel(0, 0), view.pixel(0.75, 0.25), view.pixel(0.99, 0)]).toEqual([
    RED,
    CLEAR,
    roughly(GREY),
    BLUE,
  ])
  await view.set({ visible: false })
  expect([view.pixel(0.25, 0.25), await settle()]).toEqual([CLEAR, 0])
})

test('takes Pixi filters, and post-processing of its own', async () => {
  const filter = new ColorMatrixFilter()
  filter.matrix = [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 1, 0]
  const swap = {
    fragmentShader:
      'uniform sampler2D tDiffuse; varying vec2 vUv; void main() { gl_FragColor = texture2D(tDiffuse, vUv).grba; }',
  }
  const view = await show(
    `<PixiCanvas ref="guest">${sprite(':filters', `${flagScene}<QuickComposer v-if="passes" :passes />`)}</PixiCanvas>`,
    { state: { filters: filter, passes: undefined } },
  )
  expect(view.pixel(0.5, 0.3)).toEqual(BLUE)
  await view.set({ filters: null, passes: [swap] })
  await started(() => frame().then(() => view.pixel(0.5, 0.3)[1]))
  expect([view.pixel(0.5, 0.3), view.pixel(0.5, 0.7), view.pixel(0, 0)]).toEqual([GREEN, roughly(GREY), CLEAR])
})

test('unmounts silently with several filter children', async () => {
  const components = { Tint: definePixi(ColorMatrixFilter) }
  const template = `<PixiCanvas ref="guest">${sprite('v-if="on"', '<Tint /><Tint />')}</PixiCanvas>`
  const view = await show(template, { components, state: { on: true } })
  expect(view.refs.sprite.object.filters).toHaveLength(2)
  await view.set({ on: false })
  expect(view.takeErrors()).toEqual([])
})

test('pans and zooms with a viewport, stays sharp, and rests out of view', async () => {
  const tick = vi.fn()
  const Ticking = { setup: () => void useRenderLoop(tick), template: '<i />' }
  let camera
  const view = await show(
    `<PixiCanvas ref="guest"><PixiViewport :camera>${sprite('', `${flagScene}<Ticking />`)}</PixiViewport></PixiCanvas>`,
    {
      components: { Ticking },
      setup: () => ({ camera: (camera = usePixiCamera({ position: { x: 32, y: 32 } })) }),
    },
  )
  camera.zoom.value = 4
  await frame(2)
  expect([view.refs.sprite.size.dpr, view.pixel(0.5, 31 / 64), view.pixel(0.5, 32 / 64)]).toEqual([4, RED, GREY])
  camera.pan({ x: 500, y: 0 })
  await settle()
  tick.mockClear()
  camera.pan({ x: -500, y: -10 })
  await frame(2)
  expect([tick.mock.calls.length, view.pixel(0.5, 0.9)]).toEqual([1, RED])
})

test('is current in a canvas that is drawn by hand, and frees itself', async () => {
  const view = await show(
    `<PixiCanvas ref="guest" render-mode="manual">${sprite('v-if="isOn" :clear-color="color"')}</PixiCanvas>`,
    { state: { isOn: true, color: 'lime' } },
  )
  const cycle = async () => {
    Object.assign(view.state, { isOn: true, color: 'blue' })
    await Promise.resolve()
    view.refs.guest.render()
    expect(view.pixel(0, 0)).toEqual(BLUE)
    await view.set({ isOn: false })
    return gl.live()
  }
  expect(await cycle()).toEqual(await cycle())
})

test("is lit by a skybox, beside Pixi's masks and text", async () => {
  const scene =
    '<Skybox :background="false" /><ThreeMesh><ThreeSphereGeometry /><ThreeMeshStandardMaterial /></ThreeMesh>'
  const view =
    await show(`<PixiCanvas ref="guest">${sprite('', scene)}<PixiText text="Hi" :y="44" :style="{ fill: 'lime', fontSize: 16 }" />
    <PixiSprite :texture="flag"><PixiGraphics attach="mask" :draw="g => g.rect(0, 0, 8, 8).fill('white')" /></PixiSprite></PixiCanvas>`)
  await started(() => frame().then(() => view.pixel()[2] > 60))
  expect([view.pixel(0.05, 0.05), view.pixel(0.2, 0.05), view.refs.guest.renderer.gl.getError()]).toEqual([
    RED,
    CLEAR,
    0,
  ])
  expect(view.picture().coverage(([r, g, , a]) => a > 200 && r < 9 && g > 240)).toBeGreaterThan(0)
})
