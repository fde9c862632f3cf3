import { flushPromises, mount } from '@vue/test-utils'
import { beforeAll, describe, expect, test, vi } from 'vitest'
import { h, nextTick, Suspense } from 'vue'
import { scheduler, ThreeCanvas, useGLTF, useRenderLoop, useTexture, Viewer } from 'vue-diorama'
import { tintTo } from 'vue-diorama/actions'
import { PixiCanvas, usePixiAsset } from 'vue-diorama/pixi'
import { examples, forbidNoiseAndRequests, importExamples } from './support'

forbidNoiseAndRequests()
// Outside jsdom, Vue's first app waits three seconds for its devtools.
beforeAll(() => mount(() => null).unmount())

describe.each([
  ['ThreeCanvas', ThreeCanvas],
  ['PixiCanvas', PixiCanvas],
])('%s', (_, Canvas) => {
  test('shows its fallback in place of the scene', async () => {
    const wrapper = mount(Canvas, { slots: { default: 'scene', fallback: ({ error }) => error.code } })
    await nextTick()
    expect(wrapper.text()).toBe('webgl-unavailable')
    wrapper.unmount()
  })

  test('tells an error listener, once', async () => {
    const onError = vi.fn()
    const wrapper = mount(Canvas, { props: { onError } })
    await flushPromises()
    expect(onError.mock.calls.map(([error]) => error.code)).toEqual(['webgl-unavailable'])
    wrapper.unmount()
  })

  test('passes where a test has mocked a 2D canvas and one of the observers', async () => {
    vi.stubGlobal('CanvasRenderingContext2D', class {})
    vi.stubGlobal('IntersectionObserver', class {})
    const wrapper = mount(Canvas, { slots: { fallback: 'No picture' }, attachTo: document.body })
    await nextTick()
    expect(wrapper.text()).toBe('No picture')
    wrapper.unmount()
  })

  test('still reports a bad prop', () => {
    expect(() => mount(Canvas, { props: { dpr: -1 } })).toThrow('dpr is -1')
  })
})

test('a Viewer shows its error slot, and tells its listener once', async () => {
  const onError = vi.fn()
  const wrapper = mount(Viewer, { props: { src: '/chair.glb', onError }, slots: { error: ({ error }) => error.code } })
  await flushPromises()
  expect(wrapper.text()).toContain('webgl-unavailable')
  expect(onError.mock.calls.map(([error]) => error.code)).toEqual(['webgl-unavailable'])
  wrapper.unmount()
})

test('a renderer factory is not called', async () => {
  const renderer = vi.fn()
  const wrapper = mount(ThreeCanvas, { props: { renderer }, slots: { fallback: 'No picture' } })
  await nextTick()
  expect(wrapper.text()).toBe('No picture')
  expect(renderer).not.toHaveBeenCalled()
  wrapper.unmount()
})

test('loads above the canvas request nothing, and do not hold a Suspense back', async () => {
  const Page = {
    async setup() {
      useRenderLoop(() => {})
      tintTo('red', 1)
      await Promise.all([useGLTF('/a.glb'), useTexture('/a.png'), usePixiAsset('/b.png'), useGLTF.preload('/b.glb')])
      return () => h(ThreeCanvas, null, { fallback: () => 'No picture' })
    },
  }
  const wrapper = mount(() =>
    h(
      'div',
      h(Suspense, () => h(Page)),
    ),
  )
  await flushPromises()
  expect(wrapper.text()).toBe('No picture')
  wrapper.unmount()
})

describe.each([
  ['attached', 'body'],
  ['detached', undefined],
])('%s', (_, attachTo) => {
  beforeAll(importExamples)

  test.each(examples)('$name mounts, and leaves no timer or frame', async ({ load }) => {
    const example = await load()
    vi.useFakeTimers()
    const wrapper = mount(example, { attachTo })
    await vi.dynamicImportSettled()
    wrapper.unmount()
    await nextTick()
    expect(vi.getTimerCount()).toBe(0)
    expect(scheduler.isRunning).toBe(false)
  })
})
