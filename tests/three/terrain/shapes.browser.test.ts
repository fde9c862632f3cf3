import { DataTexture, FloatType, RedFormat } from 'three'
import { describe, expect, test } from 'vitest'
import { commands } from 'vitest/browser'
import { ref } from 'vue'
import { gl, loseAndRestore } from '../../support/gl'
import { BLUE, CLEAR, RED, stripes, WHITE } from '../../support/pixels'
import { frame, settle, showScene, square, until } from '../../support/three'
import { expectFreed, expectNear } from '../effects/support'
import { colorAt, flat } from '../instances/support'

test('a billboard turns to the camera in the frame in which that moves; an upright one does not tilt', async () => {
  const view = await showScene(
    `<ThreeGroup :rotation="[1, 2, 0]"><Billboard :mode>${square()}</Billboard></ThreeGroup>`,
    { canvas: ':camera-position="from"', state: { from: [0, 0, 5], mode: undefined } },
  )
  const facing = view.picture().box()
  await view.set({ from: [-3, 4, 0] })
  expect([facing.width, view.picture().box()]).toEqual([26, facing])
  await view.set({ mode: 'upright' })
  expectNear([view.picture().box().height], [16], 1)
  await settle(1)
})

describe('Terrain', () => {
  const fromAbove = `${flat}<Terrain ref="ground" v-bind="options" :width="8" :rotation-x="Math.PI / 2"><ThreeMeshBasicMaterial vertex-colors /></Terrain>`

  test('follows a function and the state that it reads, colours by height, and keeps the ground on a bad one', async () => {
    const slope = ref(1)
    const options = { heights: x => Math.sign(x) * slope.value, height: 2, segments: 8, colors: ['blue', 'red'] }
    const view = await showScene(fromAbove, { state: { options } })
    expect([colorAt(view, -3, 0), colorAt(view, 3, 0), view.refs.ground.heightAt(0.5, 0)]).toEqual([BLUE, RED, 1])
    const live = gl.live()
    slope.value = -1
    await frame()
    expect([colorAt(view, 3, 0), gl.live()]).toEqual([BLUE, live])
    for (const bad of [{ heights: x => Math.sqrt(x) }, { segments: 1e6 }]) {
      await view.set({ options: { ...options, ...bad } })
      expect([view.takeErrors(), colorAt(view, 3, 0)]).toMatchObject([[{ code: 'invalid-prop' }], BLUE])
    }
    await settle(1)
  })

  test('reads an image as plain numbers, with its top at -Z, and a float texture too', async () => {
    const view = await showScene(fromAbove, {
      state: {
        options: {
          src: await stripes(['white', '#808080', 'black'], { rows: true, width: 12, height: 6 }),
          height: 2.55,
        },
      },
    })
    const { heightAt } = view.refs.ground
    await until(() => heightAt(0, 0))
    expectNear([heightAt(0, -2), heightAt(0, 0), heightAt(0, 2)], [2.55, 1.28, 0], 1e-4)
    expect(heightAt(0, 2.1)).toBeUndefined()
    await view.set({ options: { src: new DataTexture(new Float32Array([-3, -3, 7, 7]), 2, 2, RedFormat, FloatType) } })
    expect([heightAt(0, -4), heightAt(0, 4)]).toEqual([7, -3])
  })

  test('is lit by its slopes, and its slot stands things on it', async () => {
    const view = await showScene(`${flat}<ThreeDirectionalLight :position="[1, 0, 1]" :intensity="3" />
      <Terrain v-slot="{ heightAt }" :heights="x => -Math.abs(x)" :rotation-x="Math.PI / 2"><ThreeGroup ref="tree" :position-y="heightAt(2.5, 0)" /></Terrain>`)
    expect(colorAt(view, 2, 0)[0] - colorAt(view, -2, 0)[0]).toBeGreaterThan(200)
    expect(view.refs.tree.object.position.y).toBeCloseTo(-2.5)
  })

  test('frees what it made', () => expectFreed('<Terrain :segments="2" />'))
})

describe('WideLine', () => {
  const across = [
    [-3, 0, 0],
    [3, 0, 0],
  ]
  const showLine = (options, more) =>
    showScene(
      `${flat}<WideLine ref="line" v-bind="options" /><QuickComposer v-if="composed"><ShaderEffect /></QuickComposer>`,
      { ...more, state: { options, composed: false } },
    )

  test('is as wide as asked in CSS pixels, under a composer too, or in world units', async () => {
    const view = await showLine({ points: across, width: 6, color: 'red' }, { canvas: ':dpr="2"' })
    expect([view.picture().box().height, view.pixel()]).toEqual([12, RED])
    await view.set({ composed: true })
    expect(view.picture().box().height).toBe(12)
    await view.set({ options: { points: across, width: 1, worldUnits: true } })
    expectNear([view.picture().box().height], [16], 2)
    await settle(1)
  })

  test('takes more and fewer points, colours, dashes and loops without leaving buffers behind', async () => {
    const view = await showLine({ points: across, width: 4 })
    const { Buffer } = gl.live()
    const corner = [...across, { x: 3, y: 3, z: 0 }]
    for (const [options, at, color] of [
      [{ points: corner }, [3, 2], WHITE],
      [{ points: corner, closed: true, colors: ['blue', 'red', 'blue'] }, [0, 1.5], BLUE],
      [{ points: [...corner, [-3, 3, 0]], segments: true }, [3, 1.5], CLEAR],
      [{ points: [across[0]] }, [-3, 0], CLEAR],
      [{ points: across, dashed: true, dashSize: 2 }, [0, 0], CLEAR],
      [
        {
          points: [
            [-5, 0, 0],
            [3, 0, 0],
          ],
          dashed: true,
          dashSize: 2,
        },
        [0, 0],
        WHITE,
      ],
    ]) {
      await view.set({ options: { width: 4, ...options } })
      expect(colorAt(view, ...at)).toEqual(color)
    }
    expect(gl.live().Buffer - Buffer).toBeLessThanOrEqual(0)
  })

  test('reads a flat array again on update(), refuses a bad point, can be clicked, and outlives its context', async () => {
    const clicks = []
    const points = new Float32Array([-3, 20, 0, 3, 20, 0])
    const options = { points, width: 6, onClick: event => clicks.push(event.object) }
    const view = await showLine(options)
    points[1] = points[4] = 0
    view.refs.line.update()
    await view.set({
      options: {
        ...options,
        points: [
          [0, 0, 0],
          [1, 2],
        ],
      },
    })
    expect(view.takeErrors()).toMatchObject([{ message: expect.stringContaining('points[1] is [1, 2]') }])
    await loseAndRestore(view.refs.three.renderer.getContext())
    await frame()
    expect(view.pixel()).toEqual(WHITE)
    await commands.mouse('click', 32, 33)
    await until(() => clicks.length)
  })

  test('frees what it made', () => expectFreed('<WideLine :points="[0, 0, 0, 1, 1, 1]" dashed />'))
})
