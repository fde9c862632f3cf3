import { describe, expect, test, vi } from 'vitest'
import { commands } from 'vitest/browser'
import { gl, loseAndRestore } from '../support/gl'
import { BLUE, RED } from '../support/pixels'
import { box, frame, GREY, roughly, settle, show, started } from './support'

const showScreen = (content, { canvas = '', mesh = '', material = '', texture = '', scene = '', ...options } = {}) =>
  show(
    `<ThreeCanvas ref="three" ${canvas}>${scene}
  <ThreeMesh ${mesh}><ThreePlaneGeometry :args="[4, 4]" /><ThreeMeshBasicMaterial ${material}>
    <PixiTexture v-if="!isOff" ref="guest" :width="32" :height="32" ${texture}>${content}</PixiTexture>
  </ThreeMeshBasicMaterial></ThreeMesh></ThreeCanvas>`,
    { ...options, state: { isOff: false, ...options.state } },
  )

describe.each(['own', 'shared'])('on the %s surface', context => {
  test('is upright and 128 stays 128, with no read-back, through a resize and a context loss', async () => {
    const read = vi.spyOn(WebGL2RenderingContext.prototype, 'readPixels')
    const view = await showScreen('<PixiSprite :texture="flag" />', {
      canvas: `context="${context}" :dpr="1.5"`,
      texture: ':resolution',
      state: { resolution: 1 },
    })
    const expectFlag = () =>
      expect([view.pixel(0.5, 0.3), view.pixel(0.5, 0.7), view.refs.three.renderer.getContext().getError()]).toEqual([
        RED,
        GREY,
        0,
      ])
    expectFlag()
    await view.set({ resolution: 1.3 })
    expectFlag()
    await loseAndRestore(view.refs.three.renderer.getContext(), () => view.refs.three.renderer.getContext().getError())
    gl.drawCalls = 0
    await frame()
    expectFlag()
    expect([gl.drawCalls, read.mock.calls.length]).toEqual([3, 0])
    read.mockRestore()
  })
})

test('is drawn again only when its content changes, and blends as three expects', async () => {
  const view = await showScreen(box('white', ':alpha'), {
    canvas: 'clear-color="black"',
    material: 'transparent',
    mesh: ':position-x="x"',
    state: { alpha: 1, x: 0 },
  })
  gl.drawCalls = 0
  await view.set({ x: 0.1 })
  expect(gl.drawCalls).toBe(1)
  await view.set({ alpha: 0.5 })
  expect([view.pixel(), await settle()]).toEqual([roughly(GREY), 0])
})

test('keeps its picture at a bad size, and frees itself', async () => {
  const view = await showScreen('', { texture: 'clear-color="blue" :resolution', state: { resolution: 1 } })
  for (const [resolution, code] of [
    [0, 'invalid-prop'],
    [1e5, 'limit-exceeded'],
  ]) {
    await view.set({ resolution })
    expect([view.takeErrors()[0].code, view.pixel()]).toEqual([code, BLUE])
  }
  await view.set({ isOff: true, resolution: 1 })
  const live = gl.live()
  await view.set({ isOff: false })
  await started(() => view.refs.guest.renderer)
  await view.set({ isOff: true })
  expect(gl.live()).toEqual(live)
})

test('a button on a turned screen is clicked through its UVs, and holds the controls still', async () => {
  const view = await showScreen(
    box(
      'red',
      ':width="16" :height="16" cursor="pointer" @click="log.push([$event.global.x, $event.global.y])" @pointerupoutside="log.push(\'outside\')"',
    ),
    {
      scene: '<OrbitControls :enable-damping="false" />',
      mesh: ':rotation-z="Math.PI / 2"',
      state: { log: [] },
    },
  )
  const { x, y } = view.refs.three.worldToScreen({ x: -1, y: -1.5, z: 0 })
  await commands.mouse('click', x, y)
  await commands.mouse('click', 45, 20)
  expect(view.state.log).toEqual([[expect.closeTo(4, -0.3), expect.closeTo(8, -0.3)]])
  await commands.mouse('move', x, y)
  await settle()
  expect(view.canvas().style.cursor).toBe('pointer')
  for (const [action, toX] of [
    ['down', x],
    ['move', 40],
    ['move', 200],
    ['up', 200],
  ])
    await commands.mouse(action, toX, y).then(() => frame())
  expect([view.state.log.slice(1), view.refs.three.camera.position.x]).toEqual([['outside'], expect.closeTo(0)])
})

test('a press that a button takes does not reach the mesh that shows it', async () => {
  const log = []
  const view = await showScreen(box('red', ':width="16" :height="32" @pointertap="log.push(`button`)"'), {
    mesh: '@click="log.push(`mesh`)" @pointerdown="log.push(`down`)"',
    state: { log },
  })
  await started(() => view.pixel(0.3, 0.5)[0] > 250)
  for (const x of [20, 44]) await commands.mouse('click', x, 32)
  await expect.poll(() => log).toEqual(['button', 'down', 'mesh'])
  await commands.mouse('move', 200, 200)
})
