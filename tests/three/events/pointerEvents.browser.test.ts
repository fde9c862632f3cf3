import { AxesHelper, BufferGeometry, Matrix4, Vector3 } from 'three'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { commands } from 'vitest/browser'
import { scheduler } from 'vue-diorama'
import { StageCaster } from '../../../src/core/three/events/StageCaster'
import { mouse, stroke } from '../../support/input'
import { twoBoxes } from '../../support/models'
import { BLUE } from '../../support/pixels'
import { frame, settle, showScene, square, until } from '../../support/three'

const HOVER = ['pointerover', 'pointerout', 'pointerenter', 'pointerleave']

afterEach(async () => {
  vi.restoreAllMocks()
  await commands.mouse('move', 700, 550)
})

/** `log` collects "type listener's-object", and `on(...types)` gives listeners for `v-on`. */
async function showLogged(template, { state, ...options } = {}) {
  const log = []
  const events = []
  const note = event => {
    events.push({ ...event })
    log.push(`${event.type} ${event.currentTarget.name ?? 'canvas'}`)
  }
  const on = (...types) => Object.fromEntries(types.flat().map(type => [type, note]))
  const view = await showScene(template, {
    style: 'width: 100px; height: 100px',
    ...options,
    state: { note, on, HOVER, ...state },
  })
  return { view, events, take: () => log.splice(0) }
}

// First in the file, because only the page's first listener has to wait.
test('a click that comes while the code for it is loading is not lost', async () => {
  const onClick = vi.fn()
  const view = await showScene(square('red', ':onClick'), { state: { onClick: undefined } })
  await view.set({ onClick })
  view.canvas().dispatchEvent(new MouseEvent('click', { clientX: 32, clientY: 32 }))
  expect(onClick).not.toHaveBeenCalled()
  await expect.poll(() => onClick.mock.calls.length).toBe(1)
})

describe('clicks', () => {
  test('carry the hit, bubble, and redraw after the handler', async () => {
    const { view, events, take } = await showLogged(
      `<ThreeGroup name="group" @click="note">${square('red', 'name="mesh" @click="note($event); $event.object.material.color.set(`blue`)"')}</ThreeGroup>`,
    )
    await mouse.click(60, 50)
    expect([take(), view.pixel()]).toEqual([['click mesh', 'click group'], BLUE])
    expect(events[1]).toMatchObject({
      object: { name: 'mesh' },
      point: { x: expect.closeTo(0.466), z: expect.closeTo(0) },
      distance: expect.closeTo(5.02),
      x: 60,
      nativeEvent: expect.any(MouseEvent),
    })
    expect(events[1].intersections[0].object.name).toBe('mesh')
  })

  test('every kind of event arrives', async () => {
    const { take } = await showLogged(
      square('red', 'name="a" v-on="on(`pointerdown`, `pointerup`, `click`, `dblclick`, `contextmenu`, `wheel`)"'),
    )
    await mouse.dblclick(50, 50)
    expect(take().join()).toBe('pointerdown a,pointerup a,click a,pointerdown a,pointerup a,click a,dblclick a')
    await mouse.click(50, 50, { button: 'right' })
    expect(take()).toContain('contextmenu a')
    await mouse.wheel(50, 50, 10)
    await expect.poll(take).toEqual(['wheel a'])
  })

  test("Vue's modifiers work", async () => {
    const log = []
    const view = await showScene(
      `
      <ThreeGroup @click.capture="say('capture')" @click="say('bubbled')" @pointerdown.self="say('self')">
        ${square('red', `@click.stop="say('stop')" @click.once="say('once')" @click.shift="say('shift')" @click.right.prevent="say('right', $event)" @click.middle="say('middle')"`)}
      </ThreeGroup>`,
      { state: { say: (word, event) => log.push(event ? `${word} ${event.nativeEvent.defaultPrevented}` : word) } },
    )
    await mouse.click(32, 32)
    await commands.key('down', 'Shift')
    await mouse.click(32, 32)
    await commands.key('up', 'Shift')
    for (const button of ['right', 'middle']) await mouse.click(32, 32, { button })
    expect([log.join(), view.errors]).toEqual(['capture,stop,once,capture,stop,shift,right true,middle', []])
  })

  test('what is in front takes the click; hidden things, helpers and unpickable things do not', async () => {
    const { view, take } = await showLogged(
      `${square('red', 'name="back" @click="note"')}${square('blue', ':position-z="1" v-bind="front"')}<ThreePrimitive :object="axes" name="axes" @click="note" />`,
      {
        canvas: '@pointer-missed="note"',
        state: { front: {}, axes: new AxesHelper(3) },
      },
    )
    for (const [front, heard] of [
      [{}, 'canvas'],
      [{ visible: false }, 'back'],
      [{ pickable: false }, 'back'],
      [{ materialVisible: false }, 'back'],
      [{ layers: 3 }, 'back'],
      [{}, 'canvas'],
    ]) {
      await view.set({ front })
      await mouse.click(50, 50)
      expect(take()).toEqual([`click ${heard}`])
    }
  })

  test('lines and points are hit from a few pixels away, at any scale', async () => {
    const geometry = new BufferGeometry().setFromPoints([new Vector3(-1, 0, 0), new Vector3(1, 0, 0)])
    const { view, take } = await showLogged(
      '<ThreeLine name="line" :geometry :scale @click="note" /><ThreePoints name="dot" :geometry :scale :position-y="scale" :material-size="0.01 * scale" @click="note" />',
      {
        canvas: ':camera-position="[0, 0, 5 * scale]"',
        state: { geometry, scale: 1 },
      },
    )
    for (const scale of [1, 100]) {
      await view.set({ scale })
      for (const [x, y] of [
        [50, 53],
        [50, 58],
        [71, 31],
        [71, 37],
      ])
        await mouse.click(x, y)
      expect(take()).toEqual(['click line', 'click dot'])
    }
  })

  test('the end of an orbit drag is no click, and no miss', async () => {
    const { take } = await showLogged(`${square('red', 'name="a" @click="note"')}<OrbitControls />`, {
      canvas: '@pointer-missed="note"',
    })
    await stroke('mouse', [50, 50], [70, 50], [50, 50])
    await stroke('mouse', [5, 5], [15, 5])
    expect(take()).toEqual([])
    await stroke('mouse', [50, 50], [52, 50])
    expect(take()).toEqual(['click a'])
  })

  test('a replaced handler fires once, a removed one never, and one that throws reaches Vue', async () => {
    const [first, second] = [
      vi.fn(),
      vi.fn(() => {
        throw new Error('boom')
      }),
    ]
    const view = await showScene(square('red', ':onClick="handler"'), { state: { handler: first } })
    for (const handler of [second, undefined]) {
      await view.set({ handler })
      await mouse.click(32, 32)
    }
    expect([first.mock.calls.length, second.mock.calls.length, view.takeErrors()]).toMatchObject([
      0,
      1,
      [{ message: 'boom' }],
    ])
  })

  test('a Model gets the events of its parts', async () => {
    const { view, events } = await showLogged('<Model ref="model" :src @click="note" />', {
      state: { src: await twoBoxes() },
    })
    await until(() => view.refs.model.model)
    await mouse.click(72, 50)
    expect([events[0].object.name, events[0].currentTarget]).toEqual(['Right', view.refs.model.object])
  })

  test('taps enter, click, leave, and make a double click', async () => {
    const { take } = await showLogged(
      `${square('red', 'name="a" v-on="on(`pointerenter`, `pointerleave`, `click`, `dblclick`)"')}<OrbitControls />`,
    )
    const log = []
    for (const type of ['touchStart', 'touchEnd', 'touchStart', 'touchEnd'])
      await commands.touch(type, type === 'touchStart' ? [[50, 50]] : [], 0.05)
    await expect.poll(() => log.push(...take())).toBe(7)
    expect(log.toSorted().join()).toBe(
      'click a,click a,dblclick a,pointerenter a,pointerenter a,pointerleave a,pointerleave a',
    )
  })
})

describe('hover', () => {
  const pair = `<ThreeGroup name="group" v-on="on(HOVER)" :position-y="y" cursor="help">
    ${square('red', 'name="a" :position-x="-1" v-on="on(HOVER)" :cursor')}${square('blue', 'v-if="both" name="b" :position-x="1"')}</ThreeGroup>`
  const showPair = options => showLogged(pair, { ...options, state: { y: 0, both: true, cursor: 'pointer' } })

  test('over and out bubble, enter and leave do not, and the cursor follows', async () => {
    const { view, take } = await showPair()
    await mouse.move(30, 50)
    expect([take(), view.canvas().style.cursor]).toEqual([
      ['pointerover a', 'pointerover group', 'pointerenter group', 'pointerenter a'],
      'pointer',
    ])
    await view.set({ cursor: 'move' })
    expect(view.canvas().style.cursor).toBe('move')
    await mouse.move(70, 50)
    expect([take(), view.canvas().style.cursor]).toEqual([
      ['pointerout a', 'pointerout group', 'pointerleave a', 'pointerover group'],
      'help',
    ])
    await mouse.away()
    expect([take(), view.canvas().style.cursor]).toEqual([['pointerout group', 'pointerleave group'], ''])
  })

  test('updates under a still pointer when the object or the camera moves, or the object goes; then it sleeps', async () => {
    const { view, take } = await showPair()
    await mouse.move(70, 50)
    const { camera, invalidate } = view.refs.three
    for (const [change, last] of [
      [() => view.set({ y: 5 }), 'pointerleave'],
      [() => invalidate((camera.position.y = 5)), 'pointerenter'],
      [() => view.set({ both: false }), 'pointerleave'],
    ]) {
      await change()
      await settle(5)
      expect(take().at(-1)).toBe(`${last} group`)
    }
  })

  test('instanced hits carry their index, and moving between two is a new hover', async () => {
    const { view, events } = await showLogged(
      '<ThreeInstancedMesh ref="many" :args="[undefined, undefined, 2]" v-on="on(`pointerenter`, `click`)"><ThreePlaneGeometry /></ThreeInstancedMesh>',
    )
    view.refs.many.object.setMatrixAt(1, new Matrix4().makeTranslation(1, 0, 0))
    view.refs.many.object.instanceMatrix.needsUpdate = true
    view.refs.many.object.computeBoundingSphere()
    view.refs.three.invalidate()
    await mouse.move(50, 50)
    await mouse.click(72, 50)
    expect(events.map(({ type, instanceId }) => `${type} ${instanceId}`)).toEqual([
      'pointerenter 0',
      'pointerenter 1',
      'click 1',
    ])
  })

  test('a captured pointer stays with its object, beyond the canvas too', async () => {
    const { events, take } = await showLogged(
      square(
        'red',
        'name="a" @pointerdown="$event.setPointerCapture()" v-on="on(`pointermove`, `pointerup`, `pointerleave`)"',
      ),
    )
    await stroke('mouse', [50, 50], [90, 50], [150, 50])
    expect([take().join(), events[2].point.x]).toEqual([
      'pointermove a,pointermove a,pointermove a,pointerup a,pointerleave a',
      expect.closeTo(4.66),
    ])
  })
})

describe('cost', () => {
  const wiggle = async () => {
    for (let x = 40; x < 50; x++) await commands.mouse('move', x, 50)
  }

  test('with no listener there is no cast, and a click listener casts only for clicks', async () => {
    const casts = vi.spyOn(StageCaster.prototype, 'fromScreen')
    const { view } = await showLogged(square('red', 'v-on="on(types)"'), { state: { types: [] } })
    await wiggle()
    await mouse.click(50, 50)
    expect(casts).toHaveBeenCalledTimes(0)
    await view.set({ types: ['click'] })
    await wiggle()
    expect(scheduler.isRunning).toBe(false)
    await mouse.click(50, 50)
    expect(casts).toHaveBeenCalledTimes(1)
  })

  test('moves cast once a frame, also while the scene animates; one that hits nothing draws nothing', async () => {
    const drawn = vi.fn()
    const casts = vi.spyOn(StageCaster.prototype, 'fromScreen')
    const { view, take } = await showLogged(square('red', '@pointermove="note"'), {
      canvas: ':render-mode @after-render="drawn"',
      state: { drawn, renderMode: 'auto' },
    })
    await mouse.move(5, 5)
    expect(drawn).toHaveBeenCalledOnce()
    await view.set({ renderMode: 'always' })
    casts.mockClear()
    await wiggle()
    await frame()
    expect([casts.mock.calls.length, take().length]).toEqual([1, 1])
  })
})
