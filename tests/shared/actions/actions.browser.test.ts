import gsap from 'gsap'
import { Sprite } from 'pixi.js'
import { MeshBasicMaterial } from 'three'
import { describe, expect, onTestFinished, test } from 'vitest'
import { useTemplateRef } from 'vue'
import { scheduler, useThree } from 'vue-diorama'
import {
  alphaTo,
  blink,
  call,
  delay,
  fadeIn,
  fadeOut,
  moveBy,
  moveTo,
  repeat,
  skewTo,
  spawn,
  tintTo,
  useActions,
} from 'vue-diorama/actions'
import manual from '../../../docs/actions.md?raw'
import { gl, loseAndRestore } from '../../support/gl'
import { BLUE, CLEAR, RED, WHITE } from '../../support/pixels'
import * as flat from '../../support/pixi'
import { frame, settle, showScene, square } from '../../support/three'

/** Mounts a scene under `useActions`. */
async function withActions(show, template, state = {}, more = () => {}) {
  let actions
  const view = await show(template, { state, setup: () => void more((actions = useActions())) })
  return Object.assign(view, actions)
}
const shared = (x, attributes = '') =>
  `<ThreeMesh :position-x="${x}" :material ${attributes}><ThreePlaneGeometry :args="[2, 2]" /></ThreeMesh>`
const HALF_BLUE = [0, 0, expect.closeTo(255, -1), expect.closeTo(128, -0.5)]
const sides = view => [view.pixel(0.25), view.pixel(0.75)]

describe('in three', () => {
  test('a run started in setup keeps the canvas drawing, and then lets it sleep', async () => {
    const view = await withActions(showScene, square('red', 'ref="mesh"'), {}, ({ run }) =>
      run(useTemplateRef('mesh'), moveTo({ x: 1.5 }, 0.1)),
    )
    expect(await settle()).toBeLessThanOrEqual(6)
    expect([view.pixel(0.5), view.pixel(0.8)]).toEqual([CLEAR, RED])
  })

  test('fading and tinting one mesh leaves another with the same material, through a context loss too', async () => {
    const material = new MeshBasicMaterial({ color: 'red' })
    const view = await withActions(showScene, shared(-1.2, 'ref="mesh"') + shared(1.2), { material })
    view.run(view.refs.mesh, spawn(alphaTo(0.5, 0.05), tintTo('blue', 0.05)))
    await settle()
    const faded = [HALF_BLUE, RED]
    expect(sides(view)).toEqual(faded)
    await loseAndRestore(view.refs.three.renderer.getContext())
    await frame()
    expect(sides(view)).toEqual(faded)
    view.run(view.refs.mesh, spawn(fadeIn(0.05), tintTo('red', 0.05)))
    await settle()
    expect([sides(view), view.refs.mesh.object.material === material, material.transparent]).toEqual([
      [RED, RED],
      true,
      false,
    ])
  })

  test("a faded mesh follows its material's props, compiles once, and is freed with its component", async () => {
    const view = await withActions(
      showScene,
      '<ThreeGroup v-if="isShown" ref="group"><ThreeMesh><ThreePlaneGeometry /><ThreeMeshBasicMaterial :color /></ThreeMesh></ThreeGroup>',
      { color: 'red', isShown: true },
    )
    const fade = action => (view.run(view.refs.group, action), settle())
    await fade(fadeOut(0.05))
    expect(view.pixel()).toEqual(CLEAR)
    const links = gl.shaderLinks
    await fade(fadeIn(0.05))
    await fade(alphaTo(0.5, 0.05))
    await view.set({ color: 'blue' })
    expect([view.pixel(), gl.shaderLinks]).toEqual([HALF_BLUE, links])
    const endless = view.run(view.refs.group.object, repeat(delay(1)))
    await view.set({ isShown: false })
    expect([await endless, gl.live().Program]).toEqual([{ isCancelled: true }, 0])
  })

  test('a callback that throws is reported, and ends only its own run', async () => {
    const view = await withActions(showScene, square('red', 'ref="mesh"'))
    const runs = [
      call(() => {
        throw new Error('oops')
      }),
      moveBy({ x: 1 }, 0.05, { easing: () => NaN }),
      moveBy({ y: 1 }, 0.05),
    ].map(action => view.run(view.refs.mesh, action))
    await settle()
    expect([runs.map(run => run.state), view.refs.mesh.object.position.toArray()]).toEqual([
      ['cancelled', 'cancelled', 'finished'],
      [0, 1, 0],
    ])
    expect(view.takeErrors().map(error => error.message)).toEqual([
      expect.stringContaining('oops'),
      expect.stringContaining('easing of moveBy returned NaN'),
    ])
  })
})

describe('in Pixi', () => {
  test('a sprite moves, skews, tints and blinks, and a cancelled blink is drawn', async () => {
    const view = await withActions(flat.showScene, flat.box('white', 'ref="sprite"'))
    view.run(view.refs.sprite, spawn(moveTo({ x: 32 }, 0.05), tintTo('rgb(0 0 255)', 0.05), skewTo({ x: 0.1 }, 0.05)))
    await settle()
    expect([view.pixel(0.25, 0.25), view.pixel(0.75, 0.25), view.refs.sprite.object.skew.x]).toEqual([CLEAR, BLUE, 0.1])
    const run = view.run(view.refs.sprite, blink(1, 10))
    await frame()
    expect(view.pixel(0.75, 0.25)).toEqual(CLEAR)
    run.cancel()
    await frame()
    expect(view.pixel(0.75, 0.25)).toEqual(BLUE)
    expect(() => tintTo('blurple', 1)).toThrow(/colour of tintTo is "blurple"/)
  })

  test('a run ends with its sprite, even a paused one, and with the component of a borrowed one', async () => {
    const view = await withActions(
      flat.showScene,
      `<template v-if="isShown">${flat.box('red', 'ref="own"')}<PixiPrimitive ref="lent" :object /></template>`,
      { isShown: true, object: new Sprite(flat.white) },
    )
    const endless = repeat(moveBy({ x: 1 }, 1))
    const runs = [view.run(view.refs.own.object, endless, { paused: true }), view.run(view.refs.lent, endless)]
    await frame()
    expect(view.pixel(0.25, 0.25)).toEqual(WHITE)
    await view.set({ isShown: false })
    expect([runs.map(run => run.state), scheduler.isRunning]).toEqual([['cancelled', 'cancelled'], false])
  })
})

describe("the manual's recipes for GSAP", () => {
  const [redraw, drive] = [...manual.split('## GSAP')[1].matchAll(/```js\n(.*?)```/gs)].map(
    ([, code]) => new Function('gsap', 'scheduler', 'useThree', 'mesh', code),
  )

  test('a tween redraws the canvas', async () => {
    let three
    const view = await showScene(square('red', 'ref="mesh"'), { setup: () => void (three = useThree()) })
    redraw(gsap, scheduler, () => three, view.refs.mesh.object)
    gsap.getTweensOf(view.refs.mesh.object.position)[0].progress(1)
    await frame()
    expect([view.pixel(0.5), view.pixel(0.9), scheduler.isRunning]).toEqual([CLEAR, RED, false])
  })

  test('the ticker drives the loop, and is left when that sleeps', async () => {
    const view = await withActions(showScene, square('red', 'ref="mesh"'))
    const { length } = gsap.ticker._listeners
    onTestFinished(() => gsap.ticker.sleep())
    drive(gsap, scheduler)
    const ticks = []
    const run = view.run(view.refs.mesh, moveTo({ x: 2 }, 0.2))
    run.on('update', () => ticks.push(gsap.ticker.frame))
    await run
    await expect.poll(() => scheduler.isRunning).toBe(false)
    expect(ticks).toEqual(ticks.map((_, i) => ticks[0] + i))
    expect([ticks.length > 1, view.pixel(0.9), gsap.ticker._listeners.length]).toEqual([true, RED, length])
  })
})
