import fc from 'fast-check'
import { Container, Graphics, Sprite } from 'pixi.js'
import { describe, expect, test, vi } from 'vitest'
import { commands } from 'vitest/browser'
import { usePixiCamera } from 'vue-diorama/pixi'
import { CLEAR, RED } from '../../support/pixels'
import { box, frame, layout, pointer, settle, show, showScene, white } from '../../support/pixi'

async function showWorld(world, { attributes = '', options, state } = {}) {
  let camera
  const view = await showScene(`<PixiViewport ref="viewport" :camera ${attributes}>${world}</PixiViewport>`, {
    state,
    setup: () => ({ camera: (camera = usePixiCamera({ position: { x: 32, y: 32 }, ...options })) }),
  })
  return { ...view, camera }
}

const near = (x, y) => ({ x: expect.closeTo(x, 1), y: expect.closeTo(y, 1) })

test('draws a point where the camera projects it, and takes fov from its size', async () => {
  const view = await showWorld('<PixiSprite :texture="white" :position="[3, 4]" :width="1" :height="1" />', {
    options: { position: { x: 3, y: 3 }, projection: { x: 4, y: 2 }, zoom: 2 },
  })
  const expectMatch = () => {
    const { x, y } = view.camera.applyProjection({ x: 3, y: 4 })
    expect(view.picture().box()).toMatchObject({ left: x, top: y })
  }
  expect([view.camera.fov.value, view.picture().box()]).toMatchObject([
    { x: 8, y: 16 },
    { left: 32, top: 36, width: 8, height: 4 },
  ])
  view.parent.style.width = '128px'
  await layout()
  view.camera.projection.value = { x: 8, y: 8 }
  view.camera.position.value.x += 1
  await frame()
  expect(view.camera.fov.value).toEqual({ x: 8, y: 4 })
  expectMatch()
})

test('with a size of its own it clips, and takes the pointer only there', async () => {
  const view = await showWorld(box('red', ':scale="9" :position="-99"'), {
    attributes: ':width="20" :height="10" :x="30" :y="40"',
  })
  expect(view.picture().box()).toMatchObject({ left: 30, top: 40, width: 20, height: 10 })
  expect([
    pointer(view.canvas(), 'wheel', 5, 5, { deltaY: 100 }).defaultPrevented,
    pointer(view.canvas(), 'wheel', 40, 45, { deltaY: 100 }).defaultPrevented,
  ]).toEqual([false, true])
  expect(view.camera.position.value).toEqual(near(32, 32))
})

describe('gestures', () => {
  test('a drag keeps the world under the pointer and is no click; a child can keep the press', async () => {
    const clicked = vi.fn()
    const view = await showWorld(box('red', '@click="clicked"') + box('blue', ':y="32" @pointerdown.stop="() => {}"'), {
      attributes: ':inertia="false"',
      state: { clicked },
    })
    const drag = async y => {
      for (const [action, x] of [
        ['move', 10],
        ['down', 10],
        ['move', 20],
        ['move', 30],
        ['up', 30],
      ])
        await commands.mouse(action, x, y)
    }
    await drag(50)
    expect(view.camera.position.value).toEqual({ x: 32, y: 32 })
    await drag(10)
    await frame()
    expect([view.camera.position.value, clicked.mock.calls.length, view.pixel(0.1, 0.1), view.pixel(0.5, 0.1)]).toEqual(
      [near(12, 32), 0, CLEAR, RED],
    )
    await commands.mouse('click', 30, 10)
    expect(clicked).toHaveBeenCalledOnce()
  })

  test('a throw glides on and comes to rest, and ends following', async () => {
    const view = await showWorld('')
    view.camera.follow({ x: 32, y: 32 })
    for (const [type, x, time] of [
      ['pointerdown', 10, 0],
      ['pointermove', 20, 16],
      ['pointermove', 30, 32],
      ['pointerup', 30, 40],
    ])
      pointer(view.canvas(), type, x, 10, { time })
    const { x } = view.camera.position.value
    expect(await settle()).toBeGreaterThan(20)
    expect([view.camera.position.value.x < x - 50, view.camera.isFollowing.value]).toEqual([true, false])
  })

  test('a wheel zooms about the pointer, and two fingers pinch', async () => {
    const view = await showWorld('')
    await commands.mouse('wheel', 16, 48, { deltaY: -120 })
    await expect.poll(() => view.camera.zoom.value).toBeGreaterThan(1.1)
    expect(view.camera.toWorldCoords({ x: 16, y: 48 })).toEqual(near(16, 48))
    view.camera.zoom.value = 1
    await commands.touch('touchStart', [
      [22, 32],
      [42, 32],
    ])
    await commands.touch('touchMove', [
      [2, 32],
      [62, 32],
    ])
    await commands.touch('touchEnd', [])
    await expect.poll(() => view.camera.zoom.value).toBeCloseTo(3, 1)
  })

  test('can be turned off, which leaves scrolling to the page', async () => {
    const view = await showWorld('', { attributes: ':drag="isOn" :pinch="isOn" :wheel="isOn"', state: { isOn: true } })
    const isTaken = () => [
      view.canvas().parentElement.style.touchAction,
      pointer(view.canvas(), 'wheel', 9, 9, { deltaY: 9 }).defaultPrevented,
    ]
    expect(isTaken()).toEqual(['none', true])
    await view.set({ isOn: false })
    expect(isTaken()).toEqual(['', false])
  })
})

test('follows a container in the frame that moves it', async () => {
  const view = await showWorld(box('red', 'ref="hero" :x'), { state: { x: 0 } })
  view.camera.follow(view.refs.hero.object)
  await view.set({ x: 500 })
  expect([view.picture().box().left, await settle()]).toEqual([32, 0])
})

describe('culling', () => {
  const tile = i =>
    new Sprite({
      texture: white,
      x: (i % 40) * 8,
      y: Math.floor(i / 40) * 8,
      width: 7,
      height: 7,
      tint: (i * 10007) % 0xffffff,
    })
  const createMap = () => new Container({ children: Array.from({ length: 1600 }, (_, i) => tile(i)) })

  test('skips what is out of view, and hands a borrowed map back whole', async () => {
    const map = createMap()
    const view = await showWorld('<PixiContainer><PixiPrimitive :object="map" /></PixiContainer>', { state: { map } })
    const shown = () => map.children.filter(child => !child.culled).length
    const visits = map.children.map(child => vi.spyOn(child, 'collectRenderables'))
    view.camera.pan({ x: 100, y: 100 })
    await frame()
    expect(shown()).toBeLessThan(150)
    expect(visits.filter(visit => visit.mock.calls.length).length).toBe(shown())
    view.unmount()
    expect(shown()).toBe(1600)
  })

  test('never changes the picture, whatever moves, grows, comes or goes', async () => {
    const worlds = [0, 1].map(() => ({
      map: createMap(),
      shape: new Graphics({ x: -400 }).rect(0, 0, 5, 5).fill('red'),
    }))
    const cameras = []
    const view = await show(
      `<PixiCanvas v-for="(world, i) in worlds" :key="i" :height="64" context="shared"><PixiViewport :camera="cameras[i]" :cull="!i">
      <PixiPrimitive :object="world.map" /><PixiPrimitive :object="world.shape" /></PixiViewport></PixiCanvas>`,
      {
        canvases: 2,
        state: { worlds, cameras },
        setup: () => void cameras.push(usePixiCamera(), usePixiCamera()),
      },
    )
    const changes = {
      pan: (_, camera, n) => {
        camera.position.value = { x: n % 300, y: (n * 7) % 300 }
      },
      zoom: (_, camera, n) => {
        camera.zoom.value = 0.5 + (n % 4) / 2
      },
      fetch: ({ map }, camera, n) => map.children[n].position.copyFrom(camera.position.value),
      grow: ({ map }, _, n) => {
        map.children[n].anchor.set(n % 20)
      },
      remove: ({ map }, _, n) => map.children[n].destroy(),
      add: ({ map }, camera, n) => map.addChildAt(tile(n), n).position.copyFrom(camera.position.value),
      swap: ({ map }, _, n) => map.swapChildren(map.children[n], map.children[(n * 3) % 1500]),
      raise: ({ map }, _, n) => {
        map.children[n].zIndex = n % 3
      },
      shift: ({ map }, _, n) => map.updateTransform({ x: n % 50, rotation: (n % 3) / 4 }),
      redraw: ({ shape }, _, n) => shape.clear().rect(0, 0, n, 400).fill({ color: 'red', alpha: 0.5 }),
    }
    await fc.assert(
      fc.asyncProperty(fc.constantFrom(...Object.keys(changes)), fc.noBias(fc.nat(1400)), async (name, n) => {
        worlds.forEach((world, i) => {
          changes[name](world, cameras[i], n)
          cameras[i].pan({ x: 0.25, y: 0 })
        })
        await frame()
        expect(view.picture(0).difference(view.picture(1))).toBeLessThan(0.01)
      }),
      { seed: 9, numRuns: 100, endOnFailure: true },
    )
    expect(worlds[0].map.children.filter(child => child.culled).length).toBeGreaterThan(500)
  })
})

test('names a camera that is none', async () => {
  const view = await showScene('<PixiViewport :camera="{ x: 1 }" />')
  expect(view.takeErrors()[0].message).toContain('what usePixiCamera returns')
})
