import { devtools } from '@vue/devtools-kit'
import { afterEach, expect, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { createApp, h, ref } from 'vue'
import { scheduler, ThreeCanvas, ThreeMesh, useGui, useRenderLoop } from 'vue-diorama'
import { gl } from '../../support/gl'
import { BLUE } from '../../support/pixels'
import { frame, settle, show, showScene, square, until } from '../../support/three'

const style = 'width: 400px; height: 400px'
const control = (view, label) =>
  [...view.parent.querySelectorAll('.lil-controller')]
    .find(element => element.querySelector('.lil-name').textContent === label)
    ?.querySelector('input, select, button')

afterEach(() => vi.useRealTimers())

test('Stats counts what is drawn, in its canvas, and lets both the loop and its own timer sleep', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] })
  const view = await showScene(`${square()}${square()}<Stats />`, {
    style,
    canvas: ':render-mode',
    state: { renderMode: 'always' },
  })
  const figures = () =>
    Object.fromEntries(
      [...view.canvas().parentElement.querySelectorAll('dt')].map(term => [
        term.textContent,
        term.nextElementSibling.textContent,
      ]),
    )
  for (let i = 0; i < 20; i++) {
    await frame()
    vi.advanceTimersByTime(25)
  }
  await view.set({ renderMode: 'auto' })
  expect(figures()).toMatchObject({ fps: '40', 'draw calls': '2', triangles: '4', geometries: '2', textures: '0' })
  vi.advanceTimersByTime(5000)
  await frame()
  expect([figures().fps, scheduler.isRunning, vi.getTimerCount(), view.refs.three.renderer.info.autoReset]).toEqual([
    'idle',
    false,
    0,
    true,
  ])
})

test('useGui binds refs both ways, in folders, with buttons and reset, and leaves with its component', async () => {
  const [color, size, shape, press] = [ref('#ff0000'), ref(2), ref('box'), vi.fn()]
  const Panel = {
    setup() {
      useGui({
        '<b>Tint': color,
        Form: { Size: { value: size, min: 1, max: 5 }, Shape: { value: shape, options: ['box', 'ball'] } },
        Go: press,
      })
    },
    render: () => null,
  }
  const view = await showScene(
    '<ThreeMesh :material-color="color"><ThreePlaneGeometry /></ThreeMesh><Panel v-if="on" />',
    { style, state: { on: true }, components: { Panel }, setup: () => ({ color }) },
  )
  await until(() => control(view, 'Go'))
  await userEvent.fill(control(view, '<b>Tint'), '#0000ff')
  await userEvent.selectOptions(control(view, 'Shape'), 'ball')
  await userEvent.click(control(view, 'Go'))
  size.value = 4
  await frame()
  expect([
    view.pixel(),
    shape.value,
    press.mock.calls.length,
    control(view, 'Size').value,
    scheduler.isRunning,
  ]).toEqual([BLUE, 'ball', 1, '4', false])
  await userEvent.click(control(view, 'Reset'))
  expect([color.value, size.value, control(view, 'Shape').value]).toEqual(['#ff0000', 2, 'box'])
  await view.set({ on: false })
  expect(view.canvas().parentElement.children).toHaveLength(1)
})

test('useGui names a control that it cannot edit', async () => {
  const view = await show('<p />', {
    setup() {
      useGui({ Speed: 3 })
    },
  })
  expect(view.takeErrors()).toMatchObject([{ code: 'invalid-option', message: expect.stringContaining('"Speed"') }])
})

test('DebugPanel pauses, steps, plays, caps and switches helpers, and undoes it all on unmount', async () => {
  let runs = 0
  const view = await showScene('<DebugPanel v-if="on" /><SceneHelpers v-if="own" :axes="false" />', {
    style,
    canvas: ':camera-position="[3, 3, 3]"',
    state: { on: true, own: false },
    setup() {
      useRenderLoop(() => runs++)
    },
  })
  const click = label => userEvent.click(control(view, label))
  const count = async frames => {
    runs = 0
    await frame(frames)
    return runs
  }
  await until(() => control(view, 'Pause'))
  await click('Pause')
  await settle(2)
  await click('Step')
  expect(await count(5)).toBe(1)
  await click('Play')
  await userEvent.fill(control(view, 'fps cap'), '10')
  expect(await count(30)).toBe(5)
  await userEvent.fill(control(view, 'fps cap'), '0')
  const drawCalls = async () => {
    gl.drawCalls = 0
    await frame()
    return gl.drawCalls
  }
  await click('Axes')
  expect(await drawCalls()).toBe(1)
  await view.set({ own: true })
  expect([await drawCalls(), control(view, 'Grid xz').checked]).toEqual([2, true])
  await click('Pause')
  await view.set({ on: false })
  expect([await count(3), await drawCalls()]).toEqual([3, 1])
})

test('Vue Devtools show the scene tree, the tasks, and why a canvas draws', async () => {
  devtools.init()
  const announced = []
  devtools.ctx.hooks.hook(
    'sendInspectorToClient',
    inspectors => void announced.push(...inspectors.map(({ label }) => label)),
  )
  const x = ref(0)
  const element = document.body.appendChild(document.createElement('div'))
  const app = createApp({
    name: 'Game',
    setup() {
      useRenderLoop(() => x.value++, { name: 'walk' })
      return () => h(ThreeCanvas, { width: 32, height: 32 }, () => h(ThreeMesh, { name: 'hero', positionX: x.value }))
    },
  })
  app.mount(element)
  globalThis.__VUE_DEVTOOLS_GLOBAL_HOOK__.emit('app:init', app, app.version, {})
  const ask = (what, options) => devtools.ctx.api[what]({ inspectorId: 'vue-diorama', filter: '', ...options })
  try {
    // Devtools announce inspectors on a timer, which throws if their last app has unmounted by then.
    await until(() => announced.includes('Diorama'))
    await frame(2)
    const [canvas] = await ask('getInspectorTree')
    const [hero] = canvas.children[0].children
    const why = async () =>
      Object.fromEntries(
        (await ask('getInspectorState', { nodeId: canvas.id }))['Why is this canvas drawing?'].map(({ key, value }) => [
          key,
          value,
        ]),
      )
    expect([
      hero.label,
      (await ask('getInspectorState', { nodeId: hero.id })).Object.find(({ key }) => key === 'position').value,
    ]).toEqual(['hero', [x.value, 0, 0]])
    expect(await why()).toMatchObject({
      state: 'drawing for its tasks',
      'kept awake by': ['walk (update) in <Game>'],
      'latest invalidations': [expect.stringContaining('a prop of <ThreeMesh>')],
    })
    scheduler.pause('walk')
    expect(await why()).toMatchObject({ state: 'asleep', 'kept awake by': [] })
  } finally {
    app.unmount()
    element.remove()
  }
})
