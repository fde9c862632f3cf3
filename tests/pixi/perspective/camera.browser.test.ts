import { describe, expect, test, vi } from 'vitest'
import { moveTo, rotateBy, spawn, useActions } from 'vue-diorama/actions'
import { scheduler, usePixiCamera } from 'vue-diorama/pixi'
import { gl } from '../../support/gl'
import { BLUE, CLEAR, GREEN, RED } from '../../support/pixels'
import { box, frame, paint, pointer, settle, showScene } from '../../support/pixi'

/** In the middle of the canvas, with a 90° view. */
const camera = (content, attributes = '') =>
  `<PixiCamera3D ref="camera" :x="32" :y="32" :focus="32" :near="1" ${attributes}>${content}</PixiCamera3D>`
const card = (color, attributes = '', inner = '') =>
  `<PixiContainer3D ${attributes}>${box(color, `:anchor="0.5" ${inner}`)}</PixiContainer3D>`
const edges = view => {
  const { left, top, right, bottom } = view.picture().box()
  return [left, top, right, bottom]
}
function click(view, x, y) {
  for (const type of ['pointermove', 'pointerdown', 'pointerup']) pointer(view.canvas(), type, x, y)
}

describe('the view', () => {
  test('focus 400 on a canvas 800 wide sees 45° to each side', async () => {
    const view = await showScene(
      `<PixiCamera3D :x="400" :y="8">${card('red', 'ref="card" :position3d="[800, 0, 400]"')}</PixiCamera3D>`,
      { style: 'width: 800px; height: 16px' },
    )
    expect([edges(view), view.refs.card.object.toGlobal({ x: 0, y: 0 }).x, view.refs.card.object.getDepth()]).toEqual([
      [792, 0, 800, 16],
      800,
      800,
    ])
  })

  test('follows its props, returns to defaults, and sleeps, under a moving pointer too', async () => {
    const view = await showScene(camera(card('red', ':position3d'), ':orthographic'), {
      state: { position3d: [0, 0, 32], orthographic: false },
    })
    expect(edges(view)).toEqual([24, 24, 40, 40])
    await view.set({ position3d: { x: 16, z: 32 }, orthographic: true })
    expect(edges(view)).toEqual([32, 16, 64, 48])
    await view.set({ position3d: undefined, orthographic: false })
    click(view, 30, 30)
    expect([edges(view), scheduler.isRunning]).toEqual([[16, 16, 48, 48], false])
  })

  test('textures are perspective-correct', async () => {
    const texture = paint(['red', 'blue'])
    const view = await showScene(
      camera('<PixiContainer3D :euler-y="-0.9"><PixiSprite :texture :anchor="0.5" /></PixiContainer3D>'),
      { state: { texture } },
    )
    // The near half looks more than twice as wide as the far one, yet they meet in the middle.
    expect([17, 31, 32, 37, 41].map(x => view.pixel((x + 0.5) / 64))).toEqual([RED, RED, BLUE, BLUE, CLEAR])
  })

  test("a camera with an object's values sees it straight on", async () => {
    const pose = { position3d: [300, -40, 90], euler: [0.4, 2, -1], scale3d: [2, 3, 1], pivot3d: [5, 6, 7] }
    const view = await showScene(camera(card('red', 'v-bind="pose"'), 'v-bind="pose"'), { state: { pose } })
    expect(edges(view)).toEqual([16, 16, 48, 48])
  })

  test('3D fields act inside the 2D transform, and nest through plain containers', async () => {
    const view = await showScene(
      camera(
        `<PixiContainer3D :x="8" :euler-y="Math.PI"><PixiContainer :x="40">${card('red', 'ref="card" :position3d-z="-32"')}</PixiContainer></PixiContainer3D>`,
      ),
    )
    const { object } = view.refs.card
    expect([edges(view), object.isFrontFace(), object.getDepth()]).toEqual([[8, 24, 24, 40], false, expect.closeTo(64)])
    expect({ ...object.getBounds().rectangle }).toMatchObject({ x: expect.closeTo(8), width: expect.closeTo(16) })
    expect(view.refs.camera.object.getBounds().width).toBeCloseTo(16)
  })

  test('near and far cut through a floor, for the eye and for the pointer', async () => {
    const onClick = vi.fn()
    const floor = card('red', ':position3d-y="16" :euler-x="-Math.PI / 2"', ':scale="100" @click="onClick"')
    const view = await showScene(camera(floor, ':far="128"').replace(':near="1"', ':near="32"'), { state: { onClick } })
    expect(edges(view)).toEqual([0, 36, 64, 48])
    for (const y of [20, 34, 40, 50]) click(view, 32, y)
    expect(onClick).toHaveBeenCalledTimes(1)
  })

  test.each(['[200, 0, 0]', '[0, 0, -40]', '[0, 0, 20000]'])(
    'what is out of view at %s is not drawn',
    async position => {
      const view = await showScene(camera(card('red', ':position3d="at"')), { state: { at: [0, 0, 0] } })
      const { drawCalls } = gl
      await view.set({ at: JSON.parse(position) })
      expect([gl.drawCalls - drawCalls, view.pixel()]).toEqual([0, CLEAR])
    },
  )

  test('300 turned cards are one draw call, with no render texture', async () => {
    const view = await showScene(camera(card('red', 'v-for="i in count" :euler-y="i"')), { state: { count: 1 } })
    const [{ drawCalls }, live] = [{ ...gl }, gl.live()]
    await view.set({ count: 300 })
    expect([gl.drawCalls - drawCalls, gl.live(), live.Framebuffer]).toEqual([1, live, 0])
  })
})

describe('cards', () => {
  test('the back slot shows and takes clicks from behind, the right way round', async () => {
    const hits = []
    const back = '<template v-if="hasBack" #back><PixiSprite :texture @click="hit(\'back\', $event)" /></template>'
    const view = await showScene(
      camera(
        `<PixiContainer3D :euler-y="turn" :pivot3d="[16, 16, 0]">${box('lime', '@click="hit(\'front\', $event)"')}${back}</PixiContainer3D>`,
      ),
      {
        state: {
          turn: 0,
          hasBack: true,
          texture: paint(['red', 'blue']),
          hit: (side, event) => hits.push([side, Math.round(event.getLocalPosition(event.target).x)]),
        },
      },
    )
    const halves = () => (click(view, 20, 32), [view.pixel(0.4), view.pixel(0.6)])
    expect(halves()).toEqual([GREEN, GREEN])
    await view.set({ turn: Math.PI })
    expect(halves()).toEqual([RED, BLUE])
    await view.set({ hasBack: false })
    expect([halves(), hits]).toEqual([
      [GREEN, GREEN],
      [
        ['front', 4],
        ['back', 4],
        ['front', 28],
      ],
    ])
  })

  test("depth sorting puts the nearest on top for eye and pointer, and ties keep the template's order", async () => {
    const hits = []
    const cards =
      card('red', ':position3d-z="z" @click="hits.push(\'red\')"') + card('blue', '@click="hits.push(\'blue\')"')
    const view = await showScene(camera(cards, ':depth-sort="isSorted"'), { state: { hits, z: -4, isSorted: false } })
    const seen = []
    for (const change of [{}, { isSorted: true }, { z: 0 }, { z: -4 }, { isSorted: false }]) {
      await view.set(change)
      click(view, 32, 32)
      seen.push(view.pixel())
    }
    expect([seen, hits]).toEqual([
      [BLUE, RED, BLUE, RED, BLUE],
      ['blue', 'red', 'blue', 'red', 'blue'],
    ])
  })

  test('a billboard stands up from a floor at the size of its depth; upright, it shortens as the camera pitches', async () => {
    const tree = `<PixiContainer3D :euler="[-1.2, 0, 0.7]" :position3d-z="z"><PixiContainer3D :billboard>${box('red', ':anchor="[0.5, 1]"')}</PixiContainer3D></PixiContainer3D>`
    const view = await showScene(camera(tree, ':euler-x="pitch"'), { state: { billboard: 'upright', z: 32, pitch: 0 } })
    expect(edges(view)).toEqual([24, 16, 40, 32])
    await view.set({ z: 0, pitch: -Math.PI / 3 })
    expect(edges(view)).toEqual([16, 16, 48, 32])
    await view.set({ billboard: 'facing' })
    expect(edges(view)).toEqual([16, 0, 48, 32])
  })

  test('actions move and turn one, even if it is a render group', async () => {
    let actions
    const view = await showScene(camera(card('red', 'ref="card" is-render-group')), {
      setup: () => void (actions = useActions()),
    })
    actions.run(view.refs.card, spawn(moveTo({ x: 16 }, 0.05), moveTo({ z: 32 }, 0.05), rotateBy({ y: Math.PI }, 0.05)))
    await settle()
    expect([edges(view), view.refs.card.object.isFrontFace()]).toEqual([[32, 24, 48, 40], false])
  })

  test('in a viewport, it is culled by where it shows and not by where it would lie flat', async () => {
    const view = await showScene(
      `<PixiViewport :camera="view">${camera(card('red', ':x="600" :position3d-z="z"', ':scale="10"'))}</PixiViewport>`,
      {
        state: { z: 0 },
        setup: () => ({ view: usePixiCamera({ position: { x: 32, y: 32 } }) }),
      },
    )
    expect(view.picture().coverage()).toBe(0)
    await view.set({ z: 39 * 32 })
    expect(edges(view)).toEqual([43, 28, 51, 36])
  })

  test('a change by hand in a listener is drawn', async () => {
    const view = await showScene(camera(card('red', '@click="$event.currentTarget.position3d.z = 32"')))
    click(view, 32, 32)
    await frame()
    expect(edges(view)).toEqual([24, 24, 40, 40])
  })
})

describe('bad input', () => {
  test('planes that come to cross are reported, on a camera without children too', async () => {
    const view = await showScene('<PixiCamera3D :near :far="40" />', { state: { near: 10 } })
    await view.set({ near: 50 })
    expect(view.takeErrors()).toMatchObject([{ message: expect.stringContaining('less than far') }])
  })

  test.each([
    [{ lens: { focus: 0 } }, /focus is 0/],
    [{ lens: { near: 50, far: 40 } }, /near is 50.*less than far/],
    [{ pose: { euler: [1, NaN, 0] } }, /euler is \[1, NaN, 0\]/],
    [{ pose: { position3d: [1, 2] } }, /position3d.*\[x, y, z\]/],
    [{ pose: { billboard: 'up' } }, /"upright", "facing"/],
  ])('is reported, and the picture stays (%#)', async (change, message) => {
    const view = await showScene(camera(card('red', 'v-bind="pose"'), 'v-bind="lens"'), {
      state: { lens: {}, pose: {} },
    })
    await view.set(change)
    expect([view.takeErrors().map(error => error.message), edges(view)]).toEqual([
      [expect.stringMatching(message)],
      [16, 16, 48, 48],
    ])
  })

  test('a 3D container without a camera says so, and draws flat', async () => {
    const view = await showScene(card('red', ':euler-y="1"'))
    expect([view.takeErrors().map(error => error.code), edges(view)]).toEqual([['invalid-parent'], [0, 0, 16, 16]])
  })
})
