import { AbstractRenderer } from 'pixi.js'
import { BoxGeometry, DataTexture } from 'three'
import { expect, test, vi } from 'vitest'
import { scheduler, useRenderLoop } from 'vue-diorama'
import { loseAndRestore } from '../support/gl'
import { frame } from '../support/harness'
import { picture, RED } from '../support/pixels'
import { eventually } from './support/eventually'
import { mountApp } from './support/mountApp'
import { Remains } from './support/Remains'

/**
 * Mounts a canvas, lets `use` work with it, and expects what that returns to be garbage after the unmount, with no
 * frame in between.
 */
async function expectCollected(template, use, state) {
  const remains = new Remains()
  await (async () => {
    const view = mountApp(template, state)
    await eventually(() => view.refs.canvas.renderer)
    await frame()
    remains.add(...(await use(view.refs.canvas)))
    view.unmount()
  })()
  await expect.poll(() => remains.count()).toEqual({})
}

test("the page's first Pixi renderer is freed", () =>
  expectCollected(
    '<PixiCanvas ref="canvas" :width="8" :height="8"><PixiGraphics :draw="g => g.circle(4, 4, 4).fill(0)" /></PixiCanvas>',
    ({ renderer, scene }) => [renderer, scene],
  ))

test('the renderers of a canvas with a Pixi layer are freed', () =>
  expectCollected(
    '<ThreeCanvas :width="8" :height="8"><PixiLayer ref="canvas"><PixiGraphics :draw="g => g.circle(4, 4, 4).fill(0)" /></PixiLayer></ThreeCanvas>',
    ({ renderer }) => [renderer],
  ))

test('the last camera that cast a ray is freed, with its scene', () =>
  expectCollected(
    '<ThreeCanvas ref="canvas" :width="8" :height="8"><ThreePerspectiveCamera /></ThreeCanvas>',
    canvas => canvas.screenToRay(4, 4) && [canvas.camera, canvas.scene],
  ))

test('the last scene that a shared renderer drew is freed', async () => {
  mountApp('<ThreeCanvas context="shared" :width="8" :height="8" />')
  await frame()
  await expectCollected('<ThreeCanvas ref="canvas" context="shared" :width="8" :height="8" />', ({ scene }) => [scene])
})

test('after a context loss, what is borrowed keeps no renderer alive, and disposal raises no GL error', async () => {
  const state = {
    geometry: new BoxGeometry(),
    map: Object.assign(new DataTexture(new Uint8Array(4)), { needsUpdate: true }),
  }
  await expectCollected(
    '<ThreeCanvas ref="canvas" :width="8" :height="8"><ThreeMesh :geometry><ThreeMeshBasicMaterial :map /></ThreeMesh><ThreeMesh><ThreeBoxGeometry /></ThreeMesh></ThreeCanvas>',
    async ({ renderer }) => {
      await loseAndRestore(renderer.getContext())
      await frame()
      return [renderer]
    },
    state,
  )
  expect(state.geometry.index.count).toBe(36)
})

test('what mounts in a branch that a KeepAlive has put away waits for its return', async () => {
  const tick = vi.fn()
  const Ticking = { setup: () => void useRenderLoop(tick), template: '<ThreeGroup name="late" />' }
  const Branch = { computed: { hasChild: () => view.state.hasChild }, template: '<Ticking v-if="hasChild" />' }
  const view = mountApp(
    '<ThreeCanvas ref="canvas" :width="8" :height="8"><KeepAlive><Branch v-if="isOn" /></KeepAlive></ThreeCanvas>',
    { isOn: true, hasChild: false },
    { Branch, Ticking },
  )
  const look = () => [!!view.refs.canvas.scene.getObjectByName('late'), tick.mock.calls.length > 0, scheduler.isRunning]
  await frame()
  await view.set({ isOn: false })
  await view.set({ hasChild: true })
  expect(look()).toEqual([false, false, false])
  await view.set({ isOn: true })
  expect(look()).toEqual([true, true, true])
})

test.each([
  ['PixiCanvas', '<PixiCanvas ref="guest" :width="8" :height="8">', '</PixiCanvas>'],
  ['PixiLayer', '<ThreeCanvas :width="8" :height="8"><PixiLayer ref="guest">', '</PixiLayer></ThreeCanvas>'],
])('a %s whose context is lost while Pixi starts draws once it is back', async (_, open, close) => {
  const { init } = AbstractRenderer.prototype
  let restored
  const spy = vi.spyOn(AbstractRenderer.prototype, 'init').mockImplementation(function (options) {
    restored = loseAndRestore(options.context, () => new Promise(resolve => setTimeout(resolve, 50)))
    return init.call(this, options)
  })
  const view = mountApp(`${open}<PixiGraphics :draw="g => g.rect(0, 0, 8, 8).fill('red')" />${close}`)
  await eventually(() => view.refs.guest?.renderer)
  spy.mockRestore()
  await restored
  await frame()
  expect(picture(view.refs.guest.canvas).at()).toEqual(RED)
})

test('what unmounted under a pending Suspense does not return with a KeepAlive', async () => {
  const Branch = {
    computed: { hasChild: () => !view.state.isWaiting },
    template: '<ThreeGroup v-if="hasChild" name="gone" />',
  }
  const Endless = { setup: () => new Promise(() => {}), render: () => null }
  const Waiting = {
    computed: { isWaiting: () => view.state.isWaiting },
    template: '<Suspense><Endless v-if="isWaiting" /><Branch v-else /></Suspense>',
  }
  const view = mountApp(
    '<ThreeCanvas ref="canvas" :width="8" :height="8"><KeepAlive><Waiting v-if="isOn" /></KeepAlive></ThreeCanvas>',
    { isOn: true, isWaiting: false },
    { Branch, Endless, Waiting },
  )
  const countChildren = () => view.refs.canvas.scene.children.length
  await frame()
  expect(countChildren()).toBe(1)
  for (const changes of [{ isWaiting: true }, { isOn: false }, { isOn: true }]) await view.set(changes)
  expect(countChildren()).toBe(0)
})
