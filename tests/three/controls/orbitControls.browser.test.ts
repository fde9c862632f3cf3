import { expect, test, vi } from 'vitest'
import { commands } from 'vitest/browser'
import { scheduler } from 'vue-diorama'
import { BLUE } from '../../support/pixels'
import { frame, settle, showScene, square } from '../../support/three'

async function drag(options) {
  await commands.mouse('move', 20, 32)
  await commands.mouse('down', 0, 0, options)
  await commands.mouse('move', 28, 32)
  await commands.mouse('up', 0, 0, options)
}

test.each(['own', 'shared'])('a drag turns the camera, which glides, settles and sleeps: %s', async context => {
  const listeners = { start: vi.fn(), change: vi.fn(), end: vi.fn() }
  const view = await showScene(`${square()}<OrbitControls ref="controls" v-on="listeners" />`, {
    canvas: `context="${context}"`,
    state: { listeners },
  })
  const { width } = view.picture().box()
  await drag()
  expect(await settle()).toBeGreaterThan(20)
  expect(view.refs.controls.object.getAzimuthalAngle()).toBeCloseTo(-Math.PI / 4, 6)
  expect(view.picture().box().width).toBeLessThan(width * 0.8)
  expect([
    listeners.start.mock.calls.length,
    listeners.change.mock.calls.length > 20,
    listeners.end.mock.calls.length,
  ]).toEqual([1, true, 1])
})

test('the glide is the same at 60 and at 144 Hz', async () => {
  const view = await showScene('<OrbitControls ref="controls" />')
  const turns = []
  for (const hertz of [60, 144]) {
    const { object } = view.refs.controls
    const from = object.getAzimuthalAngle()
    object.rotateLeft(1)
    await frame(hertz / 6, 1 / hertz)
    turns.push(object.getAzimuthalAngle() - from)
    await settle()
  }
  expect(turns[0]).toBeCloseTo(turns[1], 6)
})

test('pans a scene that is a thousandth of a unit large', async () => {
  const view = await showScene('<OrbitControls ref="controls" />', { canvas: ':camera-position="[0, 0, 0.001]"' })
  await drag({ button: 'right' })
  await settle()
  expect(view.refs.controls.object.target.x * 1000).toBeCloseTo((-2 * Math.tan((25 * Math.PI) / 180)) / 8, 4)
})

test('follows its props and the active camera, and rests while disabled', async () => {
  const view = await showScene(`${square('blue', ':position-x="4"')}<OrbitControls ref="controls" v-bind="props" />`, {
    canvas: ':camera-type',
    state: { props: { target: [4, 0, 0] }, cameraType: 'perspective' },
  })
  expect(view.pixel()).toEqual(BLUE)
  await view.set({ cameraType: 'orthographic' })
  expect([view.refs.controls.object.object.type, view.pixel()]).toEqual(['OrthographicCamera', BLUE])
  await view.set({ props: { enabled: false } })
  await settle()
  await drag()
  expect([scheduler.isRunning, view.canvas().style.touchAction]).toEqual([false, ''])
})

test('auto-rotate turns by the clock, and sleeps when it is off or the canvas is paused', async () => {
  const view = await showScene(
    '<OrbitControls ref="controls" :auto-rotate :auto-rotate-speed="6" :enable-damping="false" />',
    { canvas: ':paused', state: { autoRotate: true, paused: false } },
  )
  await frame(59)
  expect(view.refs.controls.object.getAzimuthalAngle()).toBeCloseTo(-Math.PI / 5, 3)
  await view.set({ paused: true })
  await settle()
  await view.set({ paused: false, autoRotate: false })
  await settle()
})
