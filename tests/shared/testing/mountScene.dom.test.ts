import { mount } from '@vue/test-utils'
import { Mesh, Texture } from 'three'
import { describe, expect, test, vi } from 'vitest'
import { h, inject, nextTick, reactive, ref } from 'vue'
import * as diorama from 'vue-diorama'
import { moveBy, tintTo, useActions } from 'vue-diorama/actions'
import { PixiCanvas } from 'vue-diorama/pixi'
import { mountScene } from 'vue-diorama/testing'
import { forbidNoiseAndRequests, mountTemplate } from './support'

const { assetCache, scheduler, ThreeCanvas, ThreeMesh, useRenderLoop, useTexture } = diorama
const inCanvas = { canvas: ThreeCanvas }
const Box = {
  props: ['x'],
  emits: ['hit'],
  setup(props, { emit }) {
    return () => h(ThreeMesh, { name: 'box', positionX: props.x, onClick: () => emit('hit', props.x) })
  },
}

forbidNoiseAndRequests()

describe('mounting', () => {
  test('follows reactive props without a test library', async () => {
    const props = reactive({ x: 1 })
    const view = await mountScene(Box, { ...inCanvas, props })
    expect(view.find('box')).toBeInstanceOf(Mesh)
    props.x = 2
    await view.step(0)
    expect(view.find('box').position.x).toBe(2)
    view.unmount()
  })

  test('gives a fragment the props and events of Vue Test Utils', async () => {
    const view = await mountScene(Box, { ...inCanvas, mount, props: { x: 1 } })
    expect(view.find('box').position.x).toBe(1)
    await view.wrapper.setProps({ x: 2 })
    await view.trigger('box', 'click')
    expect(view.wrapper.emitted('hit')).toEqual([[2]])
    view.unmount()
  })

  test('gives a fragment what a plugin provides, and the canvas its props', async () => {
    const Named = { setup: () => () => h(ThreeMesh, { name: inject('name') }) }
    const plugins = [app => app.provide('name', 'provided')]
    const canvas = h(ThreeCanvas, { fov: 20 })
    const view = await mountScene(Named, { canvas, mount: host => mount(host, { global: { plugins } }) })
    expect(view.findAll('provided')).toHaveLength(1)
    expect(view.camera.fov).toBe(20)
    view.unmount()
  })

  test('waits for an async setup', async () => {
    const Page = {
      async setup() {
        const { texture } = await useTexture('/a.png')
        return () => h(ThreeCanvas, () => h(ThreeMesh, { name: texture.value.name }))
      },
    }
    const view = await mountScene(Page, { files: { '/a.png': Object.assign(new Texture(), { name: 'loaded' }) } })
    expect(view.findAll('loaded')).toHaveLength(1)
    view.unmount()
  })

  test('sizes a canvas by its props, else by the options', async () => {
    const [onResize, width] = [vi.fn(), ref()]
    const view = await mountTemplate('<ThreeCanvas :width @resize="onResize" />', { onResize, width }, { height: 200 })
    expect(onResize).toHaveBeenLastCalledWith({ width: 800, height: 200, dpr: 1 })
    width.value = 100
    await view.step()
    expect(view.camera.aspect).toBe(0.5)
  })

  test('finds a canvas that appears later', async () => {
    const isOpen = ref(false)
    const view = await mountTemplate('<ThreeCanvas v-if="isOpen"><ThreeGroup name="late" /></ThreeCanvas>', { isOpen })
    expect(() => view.find('late')).toThrow('shows no canvas')
    isOpen.value = true
    await view.step()
    expect(view.find('late').parent).toBe(view.scene)
  })

  test('places an Html label', async () => {
    const view = await mountTemplate('<Html><b>Label</b></Html>', {}, inCanvas)
    expect(view.wrapper.html()).toMatch(/translate\(400px, ?300px\)[^]*<b>Label/)
  })

  test.each(
    Object.keys(diorama)
      .filter(name => name.endsWith('Effect'))
      .filter(name => name !== 'ShaderEffect'),
  )('%s draws through a render target', async name => {
    const onAfterRender = vi.fn()
    const canvas = h(ThreeCanvas, { onAfterRender })
    await mountTemplate(`<QuickComposer><${name} /></QuickComposer>`, {}, { canvas })
    expect(onAfterRender.mock.lastCall[0].renderer.info.memory.textures).toBeGreaterThan(0)
  })

  test('describes the scene as plain data', async () => {
    const view = await mountTemplate(
      `
      <ThreeGroup name="rig" :position="[1, 2, 1 / 3]" :scale="2" :visible="false">
        <ThreePointLight color="blue" :rotation-x="-0.00001" />
      </ThreeGroup>`,
      {},
      inCanvas,
    )
    expect(view.graph()).toStrictEqual({
      type: 'Scene',
      children: [
        {
          type: 'Group',
          name: 'rig',
          visible: false,
          position: [1, 2, 0.3333],
          scale: [2, 2, 2],
          children: [{ type: 'PointLight', color: '#0000ff' }],
        },
      ],
    })
  })
})

describe('frames', () => {
  test('run only when stepped, also under fake timers', async () => {
    vi.useFakeTimers()
    const deltas = []
    const setup = () => void useRenderLoop(({ delta }) => deltas.push(delta))
    const view = await mountTemplate('<ThreeMesh name="box" @pointermove="() => {}" />', setup, inCanvas)
    await view.trigger('box', 'click')
    expect(deltas).toEqual([])
    await view.step(1)
    expect(deltas).toHaveLength(60)
    await view.step(0.05, 2)
    expect(deltas.slice(60)).toEqual([expect.closeTo(0.05), expect.closeTo(0.05)])
    expect(view.isSleeping).toBe(false)
  })

  test('play actions, and then the scene sleeps', async () => {
    let actions
    const view = await mountTemplate(
      '<ThreeMesh name="box" />',
      () => {
        actions = useActions()
      },
      inCanvas,
    )
    actions.run(view.find('box'), moveBy({ x: 4 }, 1))
    actions.run(view.find('box'), tintTo('red', 1))
    await view.step(0.5)
    expect(view.find('box').position.x).toBeCloseTo(2)
    await view.step(0.6)
    expect(view.graph('box').color).toBe('#ff0000')
    expect(view.isSleeping).toBe(true)
  })

  test('draw only after a change', async () => {
    const [onDraw, x] = [vi.fn(), ref(0)]
    const template = '<ThreeCanvas @after-render="onDraw"><ThreeMesh :position-x="x" /></ThreeCanvas>'
    const view = await mountTemplate(template, { onDraw, x })
    await view.step(1)
    expect(onDraw).toHaveBeenCalledTimes(1)
    x.value = 1
    await view.step(1)
    expect(onDraw).toHaveBeenCalledTimes(2)
  })
})

describe('errors', () => {
  test.each([
    ['its own app', undefined],
    ['Vue Test Utils', mount],
  ])('a fragment needs a canvas, with %s', async (_, mount) => {
    await expect(mountScene(Box, { mount })).rejects.toThrow('{ canvas: ThreeCanvas }')
  })

  test('a bad prop fails the mount', async () => {
    const mounting = mountTemplate('<ThreeMesh :position="[1, NaN, 0]" />', {}, inCanvas)
    await expect(mounting).rejects.toMatchObject({ code: 'invalid-prop' })
  })

  test('a frame callback that throws fails the step', async () => {
    const view = await mountTemplate('<ThreeMesh />', () => void useRenderLoop(() => JSON.parse('{')), inCanvas)
    await expect(view.step()).rejects.toMatchObject({ code: 'task-failed' })
  })

  test('an error after the last step fails the unmount', async () => {
    const x = ref(0)
    const view = await mountTemplate('<ThreeMesh :position="[x, 0, 0]" />', { x }, inCanvas)
    x.value = NaN
    await nextTick()
    expect(view.unmount).toThrow('position')
  })

  test('an unknown name lists the known ones', async () => {
    const view = await mountTemplate('<ThreeMesh name="box" />', {}, inCanvas)
    expect(() => view.find('bax')).toThrow('"bax" is no object in the scene. Use one of: "box".')
    expect(view.findAll('bax')).toEqual([])
  })

  test('a snapshot is refused', async () => {
    const view = await mountTemplate('<ThreeCanvas ref="canvas" />')
    await expect(view.wrapper.vm.$refs.canvas.snapshot()).rejects.toThrow('has no pixels')
  })

  test('bad options are refused', async () => {
    await expect(mountScene(Box, { width: 0 })).rejects.toThrow('width is 0')
    await expect(mountScene(Box, { props: {}, mount: host => mount(host) })).rejects.toThrow('does not take "props"')
    const view = await mountTemplate('<ThreeCanvas />')
    await expect(view.step(-1)).rejects.toThrow('seconds is -1')
  })
})

describe('afterwards', () => {
  const readGlobals = () =>
    [globalThis, URL, document, HTMLCanvasElement.prototype, HTMLImageElement.prototype]
      .flatMap(object =>
        Object.entries(Object.getOwnPropertyDescriptors(object)).map(([key, { value, get }]) => {
          // Node replaces some of its globals' getters when they are first read.
          return [key, object === globalThis && /^[A-Z]/.test(key) ? object[key] : (value ?? get)]
        }),
      )
      .filter(([, value]) => typeof value === 'function')
  const files = { '/robot.glb': 'playground/assets/robot.glb' }

  test.each([
    ['unmount', view => view.unmount()],
    ["the wrapper's unmount", view => view.wrapper.unmount()],
  ])('%s restores everything', async (_, unmount) => {
    const [globals, page, { timeSource }] = [readGlobals(), document.body.innerHTML, scheduler]
    vi.useFakeTimers()
    const view = await mountTemplate('<Viewer src="/robot.glb" selectable auto-rotate />', {}, { files })
    await view.trigger('Helmet', 'click')
    unmount(view)
    await nextTick()
    expect(vi.getTimerCount()).toBe(0)
    vi.useRealTimers()
    expect(Object.fromEntries(readGlobals())).toEqual(Object.fromEntries(globals))
    expect(document.body.innerHTML).toBe(page)
    expect(scheduler.timeSource).toBe(timeSource)
    expect(scheduler.isRunning).toBe(false)
    expect(assetCache.size).toBe(0)
  })

  test('a 2D scene leaves no timer or frame', async () => {
    vi.useFakeTimers()
    const template = '<PixiText label="button" text="Go" @click="() => {}" />'
    const view = await mountTemplate(template, {}, { canvas: PixiCanvas })
    await view.trigger('button', 'click')
    view.unmount()
    await nextTick()
    expect(vi.getTimerCount()).toBe(0)
  })

  test('a failed mount leaves plain mounts as they were', async () => {
    await expect(mountTemplate('<ThreeCanvas :dpr="-1" />')).rejects.toThrow('dpr is -1')
    const wrapper = mount(ThreeCanvas, { slots: { fallback: 'No picture' } })
    await nextTick()
    expect(wrapper.text()).toBe('No picture')
    wrapper.unmount()
  })

  test('the next mountScene unmounts a scene that was left', async () => {
    const onFrame = vi.fn()
    const first = await mountTemplate('<ThreeCanvas />', () => void useRenderLoop(onFrame))
    const second = await mountTemplate('<ThreeCanvas><ThreeMesh name="box" /></ThreeCanvas>')
    first.unmount()
    await second.step()
    expect(onFrame).not.toHaveBeenCalled()
    expect(second.findAll('box')).toHaveLength(1)
    expect(() => first.find('box')).toThrow('has been unmounted')
  })
})

test.each([
  '<Viewer :width="320" :height="160" />',
  '<div style="width: 640px; height: 160px"><ThreeCanvas width="50%" /></div>',
])('a canvas takes its size from what is around it in %s', async template => {
  const view = await mountTemplate(template)
  expect(view.camera.aspect).toBe(2)
})
