import { expect, test, vi } from 'vitest'
import { commands } from 'vitest/browser'
import { scheduler } from 'vue-diorama'
import { gl } from '../../support/gl'
import { RED, screenshot } from '../../support/pixels'
import { frame, layout, show, showScene, square } from '../../support/three'

const sizeOf = view => [view.canvas().width, view.canvas().height]

test.each([
  ['a parent with a size', 'width: 120px; height: 50px', [120, 50]],
  ['a parent without a height', 'width: 160px', [160, 90]],
  ['a padded parent', 'width: 100px; height: 40px; padding: 10px', [100, 40]],
  ['a flex row', 'display: flex; width: 160px; height: 50px', [160, 50]],
  ['a flex row without a height', 'display: flex; width: 160px', [160, 90]],
  [
    'a centring flex column',
    'display: flex; flex-direction: column; align-items: center; width: 160px; height: 50px',
    [160, 50],
  ],
  ['a grid', 'display: grid; grid-template: 1fr / 1fr 1fr; width: 320px; height: 40px', [160, 40]],
  ['a grid without a height', 'display: grid; width: 160px', [160, 90]],
])('fills %s, and does not grow', async (_, style, size) => {
  const view = await showScene(`${square()}<p style="height: 900px; width: 900px" />`, { style, canvas: ':dpr="2"' })
  for (let i = 0; i < 2; i++) {
    expect(sizeOf(view)).toEqual(size.map(length => length * 2))
    await layout()
    await frame()
  }
})

test.each([
  ['the default perspective', 'camera-type="perspective"', ''],
  ['the default orthographic', 'camera-type="orthographic"', ''],
  ['a declared orthographic', '', '<ThreeOrthographicCamera :args="[-2, 2, 2, -2]" :position-z="5" />'],
])('a square stays square through %s camera, and is redrawn before the browser paints', async (_, canvas, camera) => {
  const onResize = vi.fn()
  const view = await showScene(square() + camera, { canvas: `${canvas} @resize="onResize"`, state: { onResize } })
  const { height } = view.picture().box()
  view.parent.style.width = '200px'
  await layout()
  expect([sizeOf(view), view.picture().box().width, view.picture().box().height]).toEqual([[200, 64], height, height])
  expect(onResize.mock.calls).toEqual([[{ width: 64, height: 64, dpr: 1 }], [{ width: 200, height: 64, dpr: 1 }]])
})

test('a manual camera keeps its aspect ratio', async () => {
  const view = await showScene('<ThreePerspectiveCamera manual :aspect="3" />')
  expect(view.refs.three.camera.aspect).toBe(3)
})

test('width, height and dpr are followed', async () => {
  const view = await showScene(square(), { canvas: ':width :height :dpr', state: { width: 40, height: '30', dpr: 1 } })
  expect(sizeOf(view)).toEqual([40, 30])
  await view.set({ width: '50%', dpr: 1.5 })
  await layout()
  expect(sizeOf(view)).toEqual([48, 45])
})

test("follows the device's pixel ratio, up to 2", async () => {
  const view = await showScene(square())
  for (const [ratio, width] of [
    [1.5, 96],
    [3, 128],
    [1, 64],
  ]) {
    await commands.setPixelRatio(ratio)
    await expect.poll(() => view.canvas().width, { timeout: 3000 }).toBe(width)
  }
})

test.each(['display: none', 'width: 0; height: 0'])(
  'waits in a parent with "%s", and draws once it shows',
  async style => {
    const view = await showScene(square(), { style, canvas: 'render-mode="always"' })
    expect(scheduler.isRunning).toBe(false)
    view.parent.style.cssText = 'width: 64px; height: 64px'
    await layout()
    await frame()
    expect(view.pixel()).toEqual(RED)
  },
)

test('DOM in the slot lies over the canvas, which gets the pointer elsewhere', async () => {
  const view = await showScene('<button style="width: 20px; height: 20px" />')
  expect([document.elementFromPoint(10, 10).tagName, document.elementFromPoint(50, 50)]).toEqual([
    'BUTTON',
    view.canvas(),
  ])
})

test.each(['own', 'shared'])(
  'keeps its picture through a leave transition, and frees its %s context after it',
  async context => {
    gl.keepsPictures = false
    let done
    const view = await show(
      `<Transition :css="false" @leave="leave"><ThreeCanvas v-if="shown" context="${context}">${square()}</ThreeCanvas></Transition>`,
      {
        state: {
          shown: true,
          leave: (_, finish) => {
            done = finish
          },
        },
      },
    )
    await view.set({ shown: false })
    await layout()
    expect([(await screenshot(view.parent)).at(), scheduler.isRunning]).toEqual([RED, false])
    done()
    await expect.poll(() => gl.contexts).toBe(0)
  },
)
