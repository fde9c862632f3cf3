import { Group, Mesh, MeshBasicMaterial, PlaneGeometry } from 'three'
import { describe, expect, test, vi } from 'vitest'
import { ref } from 'vue'
import { scheduler, useRenderLoop, useThree } from 'vue-diorama'
import { BLUE, CLEAR, RED } from '../../support/pixels'
import { frame, layout, show, showScene, square } from '../../support/three'

const tinted = '<ThreeMesh><ThreePlaneGeometry /><ThreeMeshBasicMaterial :color /></ThreeMesh>'

describe('auto', () => {
  test('on the real display, a change costs one frame request and a still scene none', async () => {
    const view = await showScene(`${tinted}<OrbitControls />`, { state: { color: 'red' } })
    const displayFrame = window.requestAnimationFrame.bind(window)
    const requests = vi.spyOn(window, 'requestAnimationFrame')
    const painted = () => new Promise(resolve => displayFrame(() => displayFrame(resolve)))
    scheduler.setTimeSource(null)
    await painted()
    expect(requests).toHaveBeenCalledTimes(0)
    view.state.color = 'blue'
    await expect.poll(() => view.pixel()).toEqual(BLUE)
    await painted()
    expect(requests).toHaveBeenCalledTimes(1)
    requests.mockRestore()
  })

  test('a render of the parent that changes nothing draws nothing', async () => {
    const drawn = vi.fn()
    const view = await showScene(
      `{{ text }}<ThreeMesh :position="[x, 0, 0]"><ThreeBoxGeometry :args="[x]" /></ThreeMesh>`,
      { canvas: '@after-render="drawn"', state: { drawn, text: 'a', x: 1 } },
    )
    await view.set({ text: 'b' })
    expect([drawn.mock.calls.length, scheduler.isRunning]).toEqual([1, false])
  })

  test('redraws for an object that is added or removed by hand, at any depth', async () => {
    const view = await showScene('')
    const group = new Group()
    const mesh = new Mesh(new PlaneGeometry(), new MeshBasicMaterial({ color: 'red' }))
    for (const [change, color] of [
      [() => view.refs.three.scene.add(group), CLEAR],
      [() => group.add(mesh), RED],
      [() => mesh.removeFromParent(), CLEAR],
    ]) {
      change()
      await frame()
      expect(view.pixel()).toEqual(color)
    }
  })

  test('invalidate draws a change made by hand', async () => {
    const view = await showScene(square('red', 'ref="mesh"'))
    view.refs.mesh.object.material.color.set('blue')
    await frame()
    expect(view.pixel()).toEqual(RED)
    view.refs.three.invalidate()
    await frame()
    expect([view.pixel(), scheduler.isRunning]).toEqual([BLUE, false])
  })
})

test('manual draws only on render(), and no switch of mode freezes', async () => {
  const view = await showScene(tinted, { canvas: ':render-mode', state: { renderMode: 'manual', color: 'red' } })
  expect([view.pixel(), scheduler.isRunning]).toEqual([CLEAR, false])
  view.refs.three.render()
  await view.set({ color: 'blue' })
  expect(view.pixel()).toEqual(RED)
  await view.set({ renderMode: 'auto' })
  expect([view.pixel(), scheduler.isRunning]).toEqual([BLUE, false])
  await view.set({ renderMode: 'always' })
  expect(scheduler.isRunning).toBe(true)
  await view.set({ renderMode: 'manual' })
  expect(scheduler.isRunning).toBe(false)
  await view.set({ renderMode: 'auto', color: 'red' })
  expect(view.pixel()).toEqual(RED)
})

describe('useRenderLoop', () => {
  const counter = log => ({
    setup() {
      useRenderLoop(({ delta }) => log.push(delta))
    },
    render: () => null,
  })

  test('state that it changes is drawn in the same frame, from the component around the canvas', async () => {
    let loop
    const view = await showScene(tinted, {
      setup() {
        const color = ref('white')
        loop = useRenderLoop(() => {
          color.value = color.value === 'red' ? 'blue' : 'red'
        })
        return { color }
      },
    })
    expect(view.pixel()).toEqual(RED)
    await frame()
    expect(view.pixel()).toEqual(BLUE)
    loop.pause()
    expect([loop.isActive.value, scheduler.isRunning]).toEqual([false, false])
  })

  test('keeps drawing its own canvas and no other', async () => {
    const [first, second] = [vi.fn(), vi.fn()]
    await show('<ThreeCanvas @after-render="first"><Counter /></ThreeCanvas><ThreeCanvas @after-render="second" />', {
      state: { first, second },
      components: { Counter: counter([]) },
    })
    await frame(4)
    expect([first.mock.calls.length, second.mock.calls.length]).toEqual([5, 1])
  })

  test('needs no canvas, follows a reactive cap, and is paused by name', async () => {
    const fps = ref(0)
    let runs = 0
    let loop
    await show('<p />', {
      setup() {
        loop = useRenderLoop(() => runs++, { name: 'score', fps })
      },
    })
    fps.value = 10
    await frame(60)
    expect(runs).toBe(11)
    scheduler.pause('score')
    expect(loop.isActive.value).toBe(false)
  })

  test('priorities order callbacks across components, and can change', async () => {
    const log = []
    const Step = {
      props: ['name', 'priority'],
      setup(props) {
        useRenderLoop(() => log.push(props.name), { priority: () => props.priority })
      },
      render: () => null,
    }
    const view = await showScene('<Step name="a" :priority /><Step name="b" :priority="0" />', {
      state: { priority: 1 },
      components: { Step },
    })
    await view.set({ priority: -1 })
    expect(log.join('')).toBe('baab')
  })

  test('the render phase replaces the draw', async () => {
    const view = await showScene(square(), {
      setup() {
        const { renderer } = useThree()
        useRenderLoop(
          () => {
            renderer.value.setClearColor('blue')
            renderer.value.clear()
          },
          { phase: 'render' },
        )
      },
    })
    expect([view.pixel(), scheduler.isRunning]).toEqual([BLUE, false])
  })

  test("the canvas's fps, fixedStep and paused apply to it", async () => {
    const [updates, steps] = [[], []]
    const view = await showScene(tinted, {
      canvas: ':fps="20" :fixed-step="0.1" :paused',
      state: { paused: false, color: 'red' },
      setup() {
        useRenderLoop(({ delta }) => updates.push(delta))
        useRenderLoop(({ delta }) => steps.push(delta), { phase: 'fixed' })
      },
    })
    await frame(144, 1 / 144)
    expect([updates.length, steps]).toEqual([21, new Array(10).fill(0.1)])
    await view.set({ paused: true, color: 'blue' })
    await frame(10)
    expect([updates.length, view.pixel(), scheduler.isRunning]).toEqual([21, BLUE, false])
    await view.set({ paused: false })
    await frame(3)
    expect(updates.length).toBeGreaterThan(21)
  })

  test("a callback that throws reaches the canvas's error event once, and the scene goes on", async () => {
    const onError = vi.fn()
    const Broken = {
      setup() {
        useRenderLoop(() => {
          throw new Error('boom')
        })
      },
      render: () => null,
    }
    const view = await showScene(`<Broken />${tinted}`, {
      canvas: '@error="onError"',
      state: { onError, color: 'red' },
      components: { Broken },
    })
    await view.set({ color: 'blue' })
    expect([onError.mock.calls, view.pixel()]).toMatchObject([[[{ code: 'task-failed' }]], BLUE])
  })

  test('stops off screen, and catches up on return', async () => {
    const log = []
    const view = await showScene(`${tinted}<Counter />`, {
      state: { color: 'red' },
      components: { Counter: counter(log) },
    })
    view.parent.style.marginTop = '3000px'
    await layout()
    await view.set({ color: 'blue' })
    expect([log.length, view.pixel(), scheduler.isRunning]).toEqual([1, RED, false])
    view.parent.scrollIntoView()
    await layout()
    await frame()
    expect([log.length, view.pixel()]).toEqual([2, BLUE])
  })

  test('stops under KeepAlive, and goes on with the same scene', async () => {
    const log = []
    const Page = { template: `<ThreeCanvas render-mode="always">${square()}<Counter /></ThreeCanvas>` }
    const view = await show('<KeepAlive><Page v-if="shown" /></KeepAlive>', {
      state: { shown: true },
      components: { Page, Counter: counter(log) },
    })
    const canvas = view.canvas()
    await view.set({ shown: false })
    await layout()
    expect([log.length, scheduler.isRunning]).toEqual([1, false])
    await view.set({ shown: true })
    await layout()
    await frame()
    expect([log.length > 1, view.canvas() === canvas, view.pixel()]).toEqual([true, true, RED])
  })

  test('a discarded Suspense branch leaves no task behind', async () => {
    const Slow = {
      async setup() {
        useRenderLoop(() => {})
        await new Promise(() => {})
      },
    }
    const view = await show('<Suspense><Slow v-if="slow" /><p v-else /></Suspense>', {
      state: { slow: true },
      components: { Slow },
    })
    expect([scheduler.tasks.length, scheduler.isRunning]).toEqual([1, false])
    await view.set({ slow: false })
    expect(scheduler.tasks).toEqual([])
  })
})
