import { AlphaFilter, Application, Container, EventsTicker, Sprite, Ticker } from 'pixi.js'
import { describe, expect, test, vi } from 'vitest'
import { scheduler, usePixi, useRenderLoop } from 'vue-diorama/pixi'
import { gl, loseAndRestore } from '../../support/gl'
import { BLUE, CLEAR, GREEN, picture, RED } from '../../support/pixels'
import { box, frame, layout, paint, settle, show, showScene, started, white } from '../../support/pixi'

const rich = `
  <PixiContainer :filters="filter">${box('red')}<PixiGraphics attach="mask" :draw="disc" /></PixiContainer>
  <PixiText text="Hi" :x="34" :style="{ fill: 'lime', fontSize: 20 }" />
  <PixiBitmapText text="Yo" :y="34" :style="{ fontSize: 20 }" />
  <PixiContainer ref="cached">${box('yellow', ':position="44"')}</PixiContainer>`
const richState = () => ({ filter: new AlphaFilter({ alpha: 0.5 }), disc: g => g.circle(16, 16, 14).fill('white') })

describe.each(['own', 'shared'])('on the %s surface', context => {
  test('draws upright on a transparent background, and follows its look', async () => {
    const view = await showScene(box(), { canvas: `context="${context}" v-bind="look"`, state: { look: {} } })
    expect([view.pixel(0.25, 0.25), view.pixel(0.25, 0.75)]).toEqual([RED, CLEAR])
    for (const [look, color] of [
      [{ clearColor: 0 }, [0, 0, 0, 255]],
      [{ clearColor: 'blue', clearAlpha: 0.2 }, [0, 0, 255, 51]],
      [{ theme: { clear: 'lime' } }, GREEN],
      [{}, CLEAR],
    ]) {
      await view.set({ look })
      expect(view.pixel(0.9, 0.9)).toEqual(color)
    }
  })

  test('shows the same picture after a context loss', async () => {
    const [lost, restored] = [vi.fn(), vi.fn()]
    const view = await showScene(rich, {
      canvas: `context="${context}" clear-color="blue" @context-lost="lost" @context-restored="restored"`,
      state: { lost, restored, ...richState() },
    })
    view.refs.cached.object.cacheAsTexture(true)
    view.refs.pixi.render()
    const before = view.picture()
    await loseAndRestore(view.refs.pixi.renderer.gl)
    gl.drawCalls = 0
    await frame()
    expect([
      lost.mock.calls.length,
      restored.mock.calls.length,
      gl.drawCalls > 0,
      view.picture().difference(before),
    ]).toEqual([1, 1, true, 0])
  })

  test('follows its parent, at a fractional pixel ratio', async () => {
    const view = await showScene(box(), { canvas: `context="${context}" :dpr="1.5"` })
    view.parent.style.cssText = 'width: 101px; height: 51px'
    await layout()
    expect([view.canvas().width, view.canvas().height]).toEqual([151, 76])
    expect(view.picture().box()).toMatchObject({ left: 0, top: 0, width: 48, height: 48 })
  })

  test('leaves the other canvases whole when one is destroyed', async () => {
    const view = await show(
      `<PixiCanvas v-for="id in ids" :key="id" context="${context}" :width="64" :height="64">${rich}</PixiCanvas>`,
      { canvases: 2, state: { ids: [1, 2], ...richState() } },
    )
    const before = view.picture(1)
    await view.set({ ids: [2] })
    gl.drawCalls = 0
    await view.set({ filter: new AlphaFilter({ alpha: 0.5 }) })
    expect([gl.drawCalls > 0, view.picture().difference(before)]).toEqual([true, 0])
  })
})

test('moves its scene to a new renderer', async () => {
  const view = await showScene(rich, { canvas: ':context', state: { context: 'own', ...richState() } })
  const [before, { renderer }] = [view.picture(), view.refs.pixi]
  await view.set({ context: 'shared' })
  await started(() => view.refs.pixi.renderer !== renderer)
  expect([view.picture().difference(before), gl.contexts]).toEqual([0, 1])
})

test('30 canvases of different sizes each show their own picture, on at most 8 contexts', async () => {
  const view = await show(
    `<PixiCanvas v-for="i in 30" :key="i" :width="10 + i" :height="45 - i" :clear-color="i">
    <PixiSprite :texture="white" :width="4" :height="4" :tint="i << 16" /></PixiCanvas>`,
    { canvases: 30, style: 'display: flex; flex-wrap: wrap; width: 600px' },
  )
  expect(gl.contexts).toBeLessThanOrEqual(8)
  for (let i = 1; i <= 30; i++)
    expect([view.picture(i - 1).at(0, 0), view.picture(i - 1).at(0.9, 0.9)]).toEqual([
      [i, 0, 0, 255],
      [0, 0, i, 255],
    ])
})

test("a still scene requests no frames, from Pixi's tickers either", async () => {
  const view = await showScene(`${rich}<PixiAnimatedSprite :textures :playing @click="() => {}" />`, {
    state: { textures: [white, paint(['red'])], playing: true, ...richState() },
  })
  expect([scheduler.isRunning, Ticker.system.count, Ticker.shared.count]).toEqual([true, 0, 0])
  await view.set({ playing: false })
  await settle()
  const request = vi.spyOn(window, 'requestAnimationFrame')
  await layout()
  expect(request).toHaveBeenCalledTimes(2)
  request.mockRestore()
})

test("leaves the app's own Pixi ticking and drawing", async () => {
  const app = new Application()
  await app.init({ width: 32, height: 32, preference: 'webgl' })
  app.stage.addChild(new Sprite({ texture: white, tint: 'lime' }))
  const state = () => [Ticker.system.started, Ticker.system.count, EventsTicker.events, EventsTicker.domElement]
  const before = state()
  const view = await showScene(rich, { state: richState() })
  expect(state()).toEqual(before)
  view.unmount()
  await frame()
  app.render()
  expect([state(), picture(app.canvas).at()]).toEqual([before, GREEN])
  app.destroy()
})

test('can unmount at any moment of its start', async () => {
  const view = await show(`<PixiCanvas v-if="isOn" :context>${box()}</PixiCanvas>`, {
    canvases: 0,
    state: { isOn: false, context: 'own' },
  })
  for (const [ticks, context] of [
    [0, 'own'],
    [3, 'shared'],
    [8, 'own'],
    [20, 'shared'],
  ]) {
    Object.assign(view.state, { isOn: true, context })
    for (let i = 0; i <= ticks; i++) await Promise.resolve()
    await view.set({ isOn: false })
    await layout()
    expect([gl.contexts, view.canvas()]).toEqual([0, undefined])
  }
})

test('draws as its render mode says', async () => {
  const view = await showScene(box('red', ':x'), {
    canvas: ':render-mode="mode" @after-render="drawn"',
    state: { mode: 'auto', x: 0, drawn: vi.fn() },
  })
  const draws = async work => {
    view.state.drawn.mockClear()
    await work()
    await frame(3)
    return view.state.drawn.mock.calls.length
  }
  expect(await draws(() => {})).toBe(0)
  expect(await draws(() => view.state.x++)).toBe(1)
  expect(await draws(() => Object.assign(view.state, { mode: 'always' }))).toBe(3)
  expect(await draws(() => Object.assign(view.state, { mode: 'manual', x: 32 }))).toBe(0)
  expect(await draws(view.refs.pixi.render)).toBe(1)
  expect(picture(await createImageBitmap(await view.refs.pixi.snapshot())).at(0.75, 0.25)).toEqual(RED)
})

test('rests off screen and in a KeepAlive, and comes back', async () => {
  const tick = vi.fn()
  const Scene = {
    props: ['x'],
    setup: () => (useRenderLoop(tick), { white }),
    template: `<PixiCanvas>${box('red', ':x')}</PixiCanvas>`,
  }
  const view = await show('<KeepAlive><Scene v-if="isOn" :x /></KeepAlive>', {
    components: { Scene },
    state: { isOn: true, x: 0 },
  })
  await view.set({ isOn: false })
  await layout()
  tick.mockClear()
  await frame(2)
  expect(tick).not.toHaveBeenCalled()
  await view.set({ isOn: true, x: 32 })
  await started(() => frame().then(() => view.pixel(0.75, 0.25)[0] === 255))
  view.parent.style.marginTop = '3000px'
  await layout()
  expect(scheduler.isRunning).toBe(false)
})

test('gives its state to the component around it, and calls start and update', async () => {
  const [start, update] = [vi.fn(), vi.fn()]
  let pixi
  const view = await show('<PixiCanvas :start :update />', {
    state: { start, update },
    setup: () => void (pixi = usePixi()),
  })
  pixi.scene.value.addChild(new Sprite({ texture: white, tint: 'blue' }))
  await frame()
  expect([view.pixel(0, 0), pixi.canvas.value, pixi.size.value.width]).toEqual([BLUE, view.canvas(), 64])
  expect(start.mock.calls).toEqual([[{ scene: pixi.scene.value, renderer: pixi.renderer.value }]])
  expect(update.mock.lastCall[0].delta).toBeCloseTo(1 / 60)
})

test("draws a scene of the user's, and leaves it whole", async () => {
  const scene = new Container({ children: [new Sprite({ texture: white, tint: 'blue' })] })
  const view = await showScene(box('red', ':x="32"'), { canvas: ':scene', state: { scene } })
  expect([view.pixel(0, 0), view.pixel(0.75, 0)]).toEqual([BLUE, RED])
  await view.set({ scene: {} })
  expect([view.takeErrors()[0].code, view.pixel(0, 0)]).toEqual(['invalid-prop', BLUE])
  view.unmount()
  expect([scene.destroyed, scene.children.length, scene.parent]).toEqual([false, 1, null])
})

test('says what is wrong, and keeps its picture', async () => {
  const view = await showScene('', { canvas: ':clear-color="color"', state: { color: 'blue' } })
  await view.set({ color: 'bleu' })
  expect([view.takeErrors()[0].message, view.pixel()]).toEqual([expect.stringContaining('clearColor is "bleu"'), BLUE])
  gl.isAvailable = false
  const without = await show(
    '<PixiCanvas><template #fallback="{ error }">{{ error.code }}</template></PixiCanvas><PixiSprite />',
    { canvases: 0 },
  )
  await expect.poll(() => without.parent.textContent).toBe('webgl-unavailable')
  expect(without.takeErrors().map(error => error.code)).toEqual(['no-canvas', 'webgl-unavailable'])
})

test('frees what a scene put on the GPU', async () => {
  const view = await showScene(
    `<template v-if="isOn">${rich}<PixiMesh :scale="9" /><PixiTilingSprite :texture="white" />
    <PixiParticleContainer :particle-children="[{ texture: white }]" /><PixiGraphics :draw="many" /></template>`,
    {
      state: {
        isOn: true,
        many: g => Array.from({ length: 40 }, (_, i) => g.circle(i, i, 30).fill('red')),
        ...richState(),
      },
    },
  )
  await view.set({ isOn: false })
  const before = gl.live()
  for (const isOn of [true, false, true, false]) await view.set({ isOn })
  expect(gl.live()).toEqual(before)
})
