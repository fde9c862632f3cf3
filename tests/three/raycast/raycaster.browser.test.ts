import { BufferGeometry, Plane, Vector3 } from 'three'
import { afterEach, describe, expect, test } from 'vitest'
import { commands } from 'vitest/browser'
import { computed, nextTick, reactive, shallowRef, toRefs, useTemplateRef } from 'vue'
import { useBounds, useDrag, useKeyboard, useRaycaster } from 'vue-diorama'
import { mouse, stroke } from '../../support/input'
import { frame, settle, show, showScene, square } from '../../support/three'

const style = 'width: 100px; height: 100px'
const names = hits => [...new Set(hits.map(({ object }) => object.name))]

afterEach(() => commands.mouse('move', 700, 550))

async function showCaster(template, raycasterOptions, options) {
  let caster
  const view = await showScene(template, {
    style,
    ...options,
    setup() {
      caster = useRaycaster(raycasterOptions)
    },
  })
  return { view, caster }
}

describe('useRaycaster', () => {
  test('follows the pointer and what is under it, also as the scene moves', async () => {
    const { view, caster } = await showCaster(square('red', 'name="a" :position-y="y"'), {}, { state: { y: 0 } })
    await mouse.move(60, 40)
    expect([caster.pointer.value, caster.hovered.value.name]).toEqual([
      { x: 60, y: 40, isInside: true, normalized: { x: expect.closeTo(0.2), y: expect.closeTo(0.2) } },
      'a',
    ])
    await view.set({ y: 5 })
    await settle()
    expect([caster.hovered.value, caster.intersections.value]).toEqual([null, []])
    await mouse.away()
    expect(caster.pointer.value.isInside).toBe(false)
  })

  test.each([
    ['at a pixel ratio of 1.5', ':dpr="1.5"', style],
    ['with an orthographic camera', 'camera-type="orthographic"', style],
    ['on the shared surface', 'context="shared"', style],
    ['padded and offset', 'style="padding: 9px; border: 7px solid"', `${style}; margin: 30px 50px; padding: 11px`],
    ['scaled by CSS', '', `${style}; transform: scale(2, 0.7); transform-origin: 0 0`],
    ['scrolled', '', `${style}; padding: 2000px 0`],
  ])('hits what is drawn there, %s', async (_, canvas, parentStyle) => {
    const { view, caster } = await showCaster(
      square('red', 'name="a" :scale="0.15" :position="[1.5, 1, 0.5]"'),
      {},
      { canvas, style: parentStyle },
    )
    view.canvas().scrollIntoView({ block: 'center' })
    view.refs.three.render()
    const [drawn, rect] = [view.picture().box(), view.canvas().getBoundingClientRect()]
    const toPage = (x, y) => [
      rect.left + (x / view.canvas().width) * rect.width,
      rect.top + (y / view.canvas().height) * rect.height,
    ]
    await mouse.move(...toPage((drawn.left + drawn.right) / 2, (drawn.top + drawn.bottom) / 2))
    expect(caster.hovered.value?.name).toBe('a')
    await mouse.move(...toPage(drawn.left - 3, (drawn.top + drawn.bottom) / 2))
    expect(caster.hovered.value).toBeNull()
  })

  test('casts from a point, onto a plane and along a ray, and sees a change before it is drawn', async () => {
    const { view, caster } = await showCaster(
      square('red', 'name="far" :position-z="z"') + square('red', 'name="near" :position-z="1"'),
      {},
      { state: { z: 0 } },
    )
    expect([names(caster.cast(50, 45)), caster.cast(1, 1)]).toEqual([['near', 'far'], []])
    view.state.z = 2
    await nextTick()
    expect(names(caster.cast(50, 45))).toEqual(['far', 'near'])
    expect(names(caster.castRay([0.5, 0, 1.5], new Vector3(0, 0, -9)))).toEqual(['near'])
    expect(caster.castRay([0.5, 0, 1.5], [0, 0, -1], 0.4)).toEqual([])
    const ground = new Plane(new Vector3(0, 1, 0), 1)
    expect([caster.castPlane(50, 100, ground).z, caster.castPlane(50, 0, ground)]).toEqual([
      expect.closeTo(5 - 1 / Math.tan((25 * Math.PI) / 180)),
      null,
    ])
    expect(() => caster.castRay([0, 0, 0], [0, 0, 0])).toThrow(expect.objectContaining({ name: 'DioramaError' }))
  })

  test('follows its targets, recursion, layers and thresholds', async () => {
    const options = reactive({
      targets: [],
      recursive: true,
      layers: undefined,
      pointThreshold: undefined,
      lineThreshold: undefined,
    })
    const geometry = new BufferGeometry().setFromPoints([new Vector3(0, 0.8, 0), new Vector3(2, 0.8, 0)])
    const { view, caster } = await showCaster(
      `<ThreeGroup ref="group">${square('red', 'name="a"')}${square('red', 'name="b" :layers="2"')}</ThreeGroup>
      <ThreeGroup ref="thin"><ThreePoints name="dot" :geometry :material-size="0.01" /><ThreeLine name="line" :geometry /></ThreeGroup>`,
      toRefs(options),
      { state: { geometry } },
    )
    for (const [changes, found] of [
      [{}, []],
      [{ targets: [view.refs.group] }, ['a']],
      [{ layers: 2 }, ['b']],
      [{ recursive: false }, []],
      [{ targets: view.refs.thin.object, recursive: true, layers: undefined }, []],
      [{ pointThreshold: 1 }, ['dot']],
      [{ pointThreshold: 0, lineThreshold: 1 }, ['line']],
    ]) {
      Object.assign(options, changes)
      expect(names(caster.cast(51, 50))).toEqual(found)
    }
  })

  test.each(['mouse', 'touch', 'pen'])('hooks are alike for %s, on an object or not', async device => {
    const { caster } = await showCaster(square('red', 'name="a"'))
    const log = []
    for (const name of ['onPointerDown', 'onPointerUp', 'onClick', 'onDragStart', 'onDrag', 'onDragEnd']) {
      caster[name](({ object, x, dragX }) => log.push(`${name.slice(2)} ${object?.name ?? '-'} ${x} ${dragX}`))
    }
    await frame()
    await stroke(device, [5, 5])
    await expect.poll(() => log).toEqual(['PointerDown - 5 0', 'PointerUp - 5 0', 'Click - 5 0'])
    log.length = 0
    await stroke(device, [50, 50], [90, 50], [150, 50])
    expect(log).toEqual([
      'PointerDown a 50 0',
      'DragStart a 50 0',
      'Drag - 90 40',
      'Drag - 150 100',
      'PointerUp - 150 100',
      'DragEnd - 150 100',
    ])
  })

  test('tells the buttons apart, and a removed hook is silent', async () => {
    const { caster } = await showCaster('')
    const log = []
    const offs = ['onClick', 'onMiddleClick', 'onRightClick', 'onDoubleClick', 'onPointerMove'].map(name =>
      caster[name](({ button }) => log.push(`${name} ${button}`)),
    )
    await mouse.move(50, 50)
    offs.pop()()
    for (const button of ['middle', 'right']) await mouse.click(40, 50, { button })
    await mouse.dblclick(50, 50)
    expect(log).toEqual([
      'onPointerMove -1',
      'onMiddleClick 1',
      'onRightClick 2',
      'onClick 0',
      'onClick 0',
      'onDoubleClick 0',
    ])
  })
})

describe('useDrag', () => {
  async function showDrag(options, canvas = '') {
    let drag
    const view = await showScene(
      `<ThreeGroup :scale="2">${square('red', 'ref="mesh" :scale="0.5"')}</ThreeGroup><OrbitControls />`,
      {
        style,
        canvas,
        setup() {
          drag = useDrag(useTemplateRef('mesh'), options)
        },
      },
    )
    return { view, drag, position: view.refs.mesh.object.position }
  }

  test.each(['mouse', 'touch'])(
    'the grabbed point follows the %s, and the camera holds still meanwhile',
    async device => {
      const log = []
      const { view, drag, position } = await showDrag({
        onStart: () => log.push(drag.isDragging.value),
        onEnd: () => log.push(drag.isDragging.value),
      })
      await stroke(device, [60, 50], [90, 50], [90, 30])
      await settle()
      const { x, y } = view.refs.three.worldToScreen(position.clone().multiplyScalar(2))
      expect([x, y, log, view.refs.three.camera.position.x]).toEqual([
        expect.closeTo(80),
        expect.closeTo(30),
        [true, false],
        0,
      ])
      await stroke(device, [10, 90], [40, 90])
      expect(view.refs.three.camera.position.x).toBeLessThan(-0.1)
    },
  )

  test('keeps to its plane and its constraint', async () => {
    const { position } = await showDrag(
      { plane: 'xz', constrain: next => next.setX(Math.min(next.x, 0.25)) },
      ':camera-position="[0, 4, 4]"',
    )
    await stroke('mouse', [50, 50], [90, 80])
    expect([position.x, position.y, position.z > 0.5]).toEqual([0.25, expect.closeTo(0), true])
  })

  test('disabling it in the middle of a drag lets go', async () => {
    const enabled = shallowRef(true)
    const { drag, position } = await showDrag({ enabled })
    await mouse.move(50, 50)
    await mouse.down()
    enabled.value = false
    await mouse.move(80, 50)
    expect([drag.isDragging.value, position.x]).toEqual([false, 0])
    await mouse.up()
  })
})

test('useBounds follows its object, tests overlap reactively, and lets the loop sleep', async () => {
  let bounds, touches
  const view = await showScene(square('red', 'ref="a" :scale') + square('red', 'ref="b" :position-x="x"'), {
    state: { scale: 1, x: 5 },
    setup() {
      const other = useTemplateRef('b')
      bounds = useBounds(useTemplateRef('a'))
      touches = computed(() => bounds.intersects(other))
    },
  })
  expect([bounds.size.value, touches.value]).toEqual([new Vector3(2, 2, 0), false])
  await view.set({ x: 1.5 })
  expect(touches.value).toBe(true)
  await view.set({ scale: 0.25 })
  await settle(1)
  expect([bounds.box.value.max.x, touches.value]).toEqual([0.25, false])
})

test('useKeyboard gives held keys by place or by letter, ignores typing, and clears on blur', async () => {
  let keyboard
  const view = await show('<button /><input>', {
    setup() {
      keyboard = useKeyboard({ prevent: ['ArrowLeft'] })
    },
  })
  let isPrevented
  view.parent.querySelector('button').focus()
  for (const key of ['w', 'Shift']) await commands.key('down', key)
  addEventListener(
    'keydown',
    event => {
      isPrevented = event.defaultPrevented
    },
    { once: true },
  )
  await commands.key('down', 'ArrowLeft')
  expect([
    keyboard.isDown('KeyW'),
    keyboard.isDown('W'),
    keyboard.isDown('x', 'shift'),
    keyboard.axis(['a', 'ArrowLeft'], 'd'),
    isPrevented,
  ]).toEqual([true, true, true, -1, true])
  await commands.key('up', 'W')
  expect(keyboard.keys.value).toEqual(['ShiftLeft', 'ArrowLeft'])
  dispatchEvent(new Event('blur'))
  view.parent.querySelector('input').focus()
  await commands.key('down', 'a')
  expect(keyboard.keys.value).toEqual([])
  for (const key of ['a', 'Shift', 'ArrowLeft']) await commands.key('up', key)
})
