import { metaQuest3, XRDevice } from 'iwer'
import { Vector3 } from 'three'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { scheduler, useRenderLoop, useXR } from 'vue-diorama'
import { box, toGlb } from '../../support/models'
import { BLUE, picture, RED } from '../../support/pixels'
import { frame, settle, show, showScene, square, until } from '../../support/three'

/** The emulated controllers have no touchpad, so they get one in the standard place. */
function withTouchpad(layout) {
  const { buttons, axes } = layout.gamepad
  const pad = ['x-axis', 'y-axis'].map(type => ({ id: 'touchpad', type }))
  return {
    ...layout,
    gamepad: {
      ...layout.gamepad,
      buttons: buttons.with(2, { id: 'touchpad', type: 'binary' }),
      axes: [...pad, ...axes.slice(2)],
    },
  }
}

const { controllerConfig } = metaQuest3
const layout = { left: withTouchpad(controllerConfig.layout.left), right: withTouchpad(controllerConfig.layout.right) }
let device

beforeEach(() => {
  device = new XRDevice({ ...metaQuest3, controllerConfig: { ...controllerConfig, layout } })
  device.installRuntime({ forceInstall: true })
})
afterEach(() => vi.restoreAllMocks())

const poll = check => expect.poll(check).toBeTruthy()
const wall = attributes => square('red', `:position="[0, 1.6, -3]" ${attributes ?? ''}`)

async function showXR(template, { xr: options, ...rest } = {}) {
  let xr
  const frames = { count: 0 }
  const view = await showScene(template, {
    style: 'width: 200px; height: 100px',
    ...rest,
    setup() {
      xr = useXR(options)
      useRenderLoop(() => frames.count++, { phase: 'afterRender' })
    },
  })
  await poll(() => xr.isSupported.value)
  function drawn() {
    const target = frames.count + 3
    return poll(() => frames.count >= target)
  }
  return { view, xr, frames, drawn }
}

test("the button enters: the session's frames draw from the head; leaving returns to the loop and the camera of before", async () => {
  const { view, xr, frames, drawn } = await showXR(`${wall()}<OrbitControls /><XRButton />`)
  const before = view.picture()
  const canvas = view.canvas()
  await userEvent.click(view.parent.querySelector('button'))
  await poll(() => xr.isPresenting.value)
  await drawn()
  expect([
    view.refs.three.camera.getWorldPosition(new Vector3()).y,
    picture(canvas).at(),
    view.parent.querySelector('button').textContent,
  ]).toEqual([expect.closeTo(1.6), RED, 'Exit VR'])

  await xr.exit()
  await poll(() => !xr.isPresenting.value)
  await settle()
  const { count } = frames
  const displayFrame = requestAnimationFrame.bind(window)
  const requests = vi.spyOn(window, 'requestAnimationFrame')
  await new Promise(resolve => displayFrame(() => displayFrame(resolve)))
  expect([picture(canvas).difference(before), frames.count, requests.mock.calls.length]).toEqual([0, count, 0])
})

test('origin and scale place the user, and AR is entered too', async () => {
  const { view, xr, drawn } = await showXR('', { xr: { origin: [5, 0, 0], scale: 10 } })
  expect([xr.modes.value, await xr.enter('ar'), xr.mode.value]).toEqual([['vr', 'ar'], true, 'ar'])
  await drawn()
  expect(view.refs.three.camera.getWorldPosition(new Vector3()).toArray()).toEqual([
    expect.closeTo(5, 0),
    expect.closeTo(16),
    expect.closeTo(0),
  ])
})

test("a controller's children follow it, and its buttons and pads are events", async () => {
  const log = []
  const listeners = Object.fromEntries(
    ['connected', 'triggerdown', 'triggerup', 'squeezedown', 'squeezeup', 'thumbstick', 'touchpad', 'disconnected'].map(
      name => [
        name,
        ({ index, hand, axes, isPressed }) => log.push([name, index, hand, axes.x, axes.y, isPressed].join(' ')),
      ],
    ),
  )
  const { view, xr, drawn } = await showXR(
    '<XRController hand="right" v-on="listeners"><ThreeGroup ref="held" :position-z="-0.1" /></XRController>',
    { state: { listeners } },
  )
  const { right, left } = device.controllers
  await xr.enter()
  right.position.set(0.3, 1.2, -0.5)
  right.quaternion.set(0, 0, 0, 1)
  await drawn()
  expect(view.refs.held.object.getWorldPosition(new Vector3()).toArray()).toEqual([
    expect.closeTo(0.3),
    expect.closeTo(1.2),
    expect.closeTo(-0.6),
  ])
  for (const step of [
    () => left.updateButtonValue('trigger', 1),
    () => right.updateButtonValue('trigger', 1),
    () => right.updateButtonValue('trigger', 0),
    () => right.updateAxes('thumbstick', 0.5, -1),
    () => right.updateButtonValue('squeeze', 1),
    () => right.updateButtonValue('squeeze', 0),
    () => right.updateAxes('touchpad', -0.25, 0),
    () => right.updateButtonValue('touchpad', 1),
  ]) {
    step()
    await drawn()
  }
  await xr.exit()
  await poll(() => !xr.isPresenting.value)
  expect(log).toEqual([
    'connected 1 right 0 0 false',
    'triggerdown 1 right 0 0 true',
    'triggerup 1 right 0 0 false',
    'thumbstick 1 right 0.5 -1 false',
    'squeezedown 1 right 0.5 -1 true',
    'squeezeup 1 right 0.5 -1 false',
    'touchpad 1 right -0.25 0 false',
    'touchpad 1 right -0.25 0 true',
    'disconnected 1 right 0.5 -1 false',
  ])
})

test("pointing and pressing fires the scene's pointer events", async () => {
  const log = []
  const listeners = Object.fromEntries(
    ['pointerenter', 'pointerdown', 'pointerup', 'click', 'pointerleave'].map(name => [
      name,
      ({ distance }) => log.push(`${name} ${distance.toFixed(1)}`),
    ]),
  )
  const { view, xr, drawn } = await showXR(`${wall('v-on="listeners"')}<XRController ref="hand" hand="right" />`, {
    state: { listeners },
  })
  const { right } = device.controllers
  right.position.set(5, 1.6, -1)
  right.quaternion.set(0, 0, 0, 1)
  await xr.enter()
  for (const step of [
    () => {},
    () => right.position.set(0.2, 1.6, -1),
    () => right.updateButtonValue('trigger', 1),
    () => right.updateButtonValue('trigger', 0),
  ]) {
    step()
    await drawn()
  }
  expect([view.refs.hand.cast()[0].point.x, view.refs.hand.object.children[0].scale.z]).toEqual([
    expect.closeTo(0.2),
    expect.closeTo(2),
  ])
  right.position.set(5, 1.6, -1)
  await drawn()
  expect(log).toEqual(['pointerenter', 'pointerdown', 'pointerup', 'click', 'pointerleave'].map(name => `${name} 2.0`))
})

test('unmounting ends the session, and hands the loop back', async () => {
  const { view, xr, drawn } = await showXR(wall())
  await xr.enter()
  await drawn()
  view.unmount()
  await poll(() => !device.activeSession)
  const task = vi.fn()
  scheduler.add(task)
  await frame(2)
  scheduler.clear()
  expect(task).toHaveBeenCalledTimes(2)
})

test('a refusal, and a shared context, are errors that say what to do', async () => {
  const { xr } = await showXR('')
  vi.spyOn(navigator.xr, 'requestSession').mockRejectedValue(new DOMException('No', 'NotAllowedError'))
  expect([await xr.enter(), xr.error.value]).toMatchObject([
    false,
    { code: 'xr-unavailable', message: expect.stringContaining('permissions') },
  ])
  const shared = await showXR('', { canvas: 'context="shared"' })
  expect([await shared.xr.enter(), shared.xr.error.value.message]).toEqual([
    false,
    expect.stringContaining('context="own"'),
  ])
})

test('a Viewer offers it, and stands the user in front of a model of any size', async () => {
  const mesh = box('Box', 'red', 900)
  mesh.scale.setScalar(300)
  const view = await show('<Viewer ref="viewer" :src xr="vr" />', {
    style: 'width: 200px; height: 100px',
    state: { src: await toGlb(mesh) },
  })
  await until(() => view.parent.querySelector('button:enabled'))
  const canvas = view.canvas()
  const { x } = view.refs.viewer.camera.position
  await userEvent.click(view.parent.querySelector('button'))
  await poll(() => canvas.width > 200 && picture(canvas).at(0.5, 0.85)[0] > 200)
  await device.activeSession.end()
  await until(() => canvas.width === 200)
  expect([view.refs.viewer.camera.position.x, picture(canvas).at()[0] > 200]).toEqual([expect.closeTo(x), true])
})

test('effects are left out in a session, and come back after it', async () => {
  const { view, xr, drawn } = await showXR(
    `${wall(':scale="9"')}<QuickComposer :passes="[{ fragmentShader: 'void main() { gl_FragColor = vec4(0.0, 0.0, 1.0, 1.0); }' }]" />`,
  )
  const canvas = view.canvas()
  expect(view.pixel()).toEqual(BLUE)
  await xr.enter('vr')
  await drawn()
  expect(picture(canvas).at()).toEqual(RED)
  await xr.exit()
  await poll(() => !xr.isPresenting.value)
  await settle()
  expect(picture(canvas).at()).toEqual(BLUE)
})
