import { AlphaFilter } from 'pixi.js'
import { Vector3 } from 'three'
import { describe, expect, test, vi } from 'vitest'
import { commands } from 'vitest/browser'
import { useRenderLoop } from 'vue-diorama'
import { gl, loseAndRestore } from '../support/gl'
import { BLUE, CLEAR, GREEN, RED, WHITE } from '../support/pixels'
import { box, flag, frame, GREY, layout, paint, settle, show, square, started } from './support'

const showLayer = (scene, layer, { canvas = '', attributes = '', ...options } = {}) =>
  show(
    `<ThreeCanvas ref="three" ${canvas}>${scene}<PixiLayer v-if="!isOff" ref="guest" ${attributes}>${layer}</PixiLayer></ThreeCanvas>`,
    { ...options, state: { isOff: false, ...options.state } },
  )
const hud = `<PixiSprite :texture="flag" :width="16" /><PixiText text="Hi" :x="30" :style="{ fill: 'white', fontSize: 12 }" />
  <PixiContainer :y="48" :filters="filter">${box('lime')}<PixiGraphics attach="mask" :draw="g => g.rect(0, 0, 8, 8).fill('white')" /></PixiContainer>`

describe.each([
  ['own', ''],
  ['shared', ''],
  ['own', 'under'],
])('on the %s surface %s', (context, attributes) => {
  test('draws upright in true colours with masks and filters, in one context, through a resize and a context loss', async () => {
    const view = await showLayer(square('#808080'), hud, {
      attributes,
      canvas: `context="${context}" clear-color="blue" :dpr="1.5"`,
      state: { filter: new AlphaFilter() },
    })
    const expectPicture = width => {
      const at = (x, y) => view.pixel(x / width, y / 64)
      expect([at(4, 4), at(4, 28), at(4, 52), at(12, 52), at(width / 2, 32)]).toEqual([RED, GREY, GREEN, BLUE, GREY])
      expect(view.picture().box(([r, g]) => r === 255 && g === 0)).toMatchObject({
        left: 0,
        top: 0,
        width: 24,
        height: 24,
      })
    }
    expectPicture(64)
    view.parent.style.width = '101px'
    await layout()
    expectPicture(101)
    // three rounds its viewport up in the frame of a resize, and down in later ones.
    view.refs.three.render()
    const before = view.picture()
    const context3d = view.refs.three.renderer.getContext()
    await loseAndRestore(context3d)
    context3d.getError()
    await frame()
    expect([
      view.picture().difference(before),
      view.canvas().width,
      gl.contexts,
      context3d.getError(),
      await settle(),
    ]).toEqual([0, 151, 1, 0, 0])
  })
})

test("lies over or under the scene, with layers in the template's order", async () => {
  const view = await show(
    `<ThreeCanvas ref="three">${square('red')}<PixiLayer v-if="hasFirst" :under>${box('lime', ':scale="2" :y="8"')}</PixiLayer>
    <PixiLayer ref="guest" :under>${box('blue', ':y="16" :width="64"')}</PixiLayer></ThreeCanvas>`,
    { state: { under: false, hasFirst: false } },
  )
  await view.set({ hasFirst: true })
  await started(() => frame().then(() => view.pixel(0, 0.9)[1]))
  const look = () => [view.pixel(), view.pixel(0, 0.5), view.pixel(0, 0.9), view.pixel(0, 0)]
  expect(look()).toEqual([BLUE, BLUE, GREEN, CLEAR])
  await view.set({ under: true })
  expect([...look(), view.refs.guest.canvas.style.touchAction]).toEqual([RED, BLUE, GREEN, CLEAR, ''])
})

test('a texture that changes between frames disturbs neither engine', async () => {
  const texture = paint(['red', 'red'])
  const view = await showLayer(square('lime'), '<PixiSprite :texture :width="16" />', { state: { texture } })
  const { renderer } = view.refs.three
  renderer.getContext().pixelStorei(renderer.getContext().UNPACK_FLIP_Y_WEBGL, true)
  texture.source.context2D.drawImage(flag.source.resource, 0, 0)
  texture.source.update()
  view.refs.guest.render()
  expect([view.pixel(0.1, 0.1), view.pixel(0.1, 0.4), view.pixel()]).toEqual([RED, GREY, GREEN])
})

test('comes and goes without a leak or a lost context, and moves to a new renderer', async () => {
  const view = await showLayer(square('blue'), hud, {
    canvas: ':context',
    state: { context: 'own', filter: new AlphaFilter() },
  })
  const [picture, live] = [view.picture(), gl.live()]
  for (let i = 0; i < 3; i++) {
    await view.set({ isOff: true })
    expect([view.pixel(0.05, 0.05), view.pixel()]).toEqual([CLEAR, BLUE])
    await view.set({ isOff: false })
    await started(() => view.refs.guest.renderer)
  }
  expect(gl.live()).toEqual(live)
  const { renderer } = view.refs.guest
  await view.set({ context: 'shared' })
  await started(() => view.refs.guest.renderer && view.refs.guest.renderer !== renderer)
  expect(view.picture().difference(picture)).toBe(0)
})

describe('the pointer', () => {
  const scene = `<OrbitControls :enable-damping="false" />${square('red', ':scale="2" @click="log.push(\'3d\')" @pointerleave="log.push(\'left\')"')}`
  const drag = async (...points) => {
    await commands.mouse('move', ...points[0])
    await commands.mouse('down', 0, 0)
    for (const point of points.slice(1)) await commands.mouse('move', ...point)
    await commands.mouse('up', 0, 0)
    await settle()
  }

  test('that Pixi takes reaches neither the scene nor the controls, and the rest passes through', async () => {
    const view = await showLayer(
      scene,
      `${box('blue', 'cursor="pointer" @click="log.push(\'2d\')"')}${box('white', ':x="32"')}`,
      { state: { log: [] } },
    )
    const { position } = view.refs.three.camera
    await started(() => commands.mouse('click', 45, 20).then(() => view.state.log.length))
    view.state.log.length = 0
    await drag([45, 21])
    await drag([20, 20])
    expect([view.state.log, view.canvas().style.cursor]).toEqual([['3d', 'left', '2d'], 'pointer'])
    await commands.mouse('wheel', 20, 20, { deltaY: 100 })
    await drag([20, 20], [30, 40], [50, 50])
    expect(position.distanceTo(new Vector3(0, 0, 5))).toBeCloseTo(0)
    await drag([40, 50], [30, 30], [20, 20])
    const turned = position.clone()
    await commands.mouse('move', 50, 50)
    await settle()
    expect([turned.z < 4, position.equals(turned), view.state.log.filter(entry => entry === '2d').length]).toEqual([
      true,
      true,
      1,
    ])
  })

  test('reaches a layer under the scene only where no object covers it', async () => {
    const clicked = vi.fn()
    await showLayer(square('red'), box('blue', ':scale="2" @click="clicked(Math.round($event.global.x))"'), {
      attributes: 'under',
      state: { clicked },
    })
    for (const x of [32, 5]) await commands.mouse('click', x, 32)
    expect(clicked.mock.calls).toEqual([[5]])
  })
})

describe('PixiAnchor', () => {
  const dot = box('white', ':anchor="0.5" :width="4" :height="4"')
  const centre = view => {
    const { left, right, top, bottom } = view.picture().box(color => color[2] > 200)
    return { x: expect.closeTo((left + right) / 2, -0.3), y: expect.closeTo((top + bottom) / 2, -0.3) }
  }

  test.each(['', 'under'])('follows an object in the frame that moves it %s', async attributes => {
    const moving = []
    const view = await showLayer(
      '<ThreeGroup ref="mesh" />',
      `<PixiContainer :scale="2" :x="9"><PixiAnchor :target="$refs.mesh" :offset="[0, 1, 0]" :width="6">${dot}</PixiAnchor></PixiContainer>`,
      {
        attributes,
        setup: () => void useRenderLoop(() => moving[0]?.translateX(0.5)),
      },
    )
    moving.push(view.refs.mesh.object)
    await frame(2)
    expect(view.refs.three.worldToScreen({ x: 1, y: 1, z: 0 })).toMatchObject(centre(view))
  })

  test('hides behind the camera and with its object, and can shrink with distance', async () => {
    const view = await showLayer(
      '<ThreeGroup ref="mesh" :position-z="z" :visible />',
      `<PixiAnchor :target="point ?? $refs.mesh" :pixels-per-unit>${dot}</PixiAnchor>`,
      {
        state: { z: 0, visible: true, point: undefined, pixelsPerUnit: undefined },
      },
    )
    for (const [change, color] of [
      [{}, WHITE],
      [{ z: 6 }, CLEAR],
      [{ z: 0, visible: false }, CLEAR],
      [{ point: [0, 0, 0] }, WHITE],
    ]) {
      await view.set(change)
      expect(view.pixel()).toEqual(color)
    }
    await view.set({ pixelsPerUnit: 2 })
    expect(view.picture().box().width).toBeCloseTo(27, -0.5)
    await view.set({ point: 'hero' })
    expect([view.takeErrors()[0].message, view.pixel()]).toEqual([expect.stringContaining('target is "hero"'), WHITE])
  })
})

test('each part says where it belongs', async () => {
  const view = await show(
    '<PixiLayer /><PixiTexture /><CompositeSprite /><PixiCanvas ref="guest"><PixiAnchor :target="[0, 0, 0]" /><CompositeSprite><PixiLayer /></CompositeSprite></PixiCanvas>',
  )
  expect(
    view
      .takeErrors()
      .map(error => `${error.message.split(' ')[0]} ${error.code}`)
      .sort(),
  ).toEqual([
    '<CompositeSprite> no-canvas',
    '<PixiAnchor> invalid-parent',
    '<PixiLayer> invalid-parent',
    '<PixiLayer> no-canvas',
    '<PixiTexture> no-canvas',
  ])
})
