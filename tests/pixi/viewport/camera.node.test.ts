import fc from 'fast-check'
import { afterEach, describe, expect, test } from 'vitest'
import { computed, effectScope, nextTick, reactive, ref } from 'vue'
import { createManualTimeSource, DioramaError, scheduler, usePixiCamera } from 'vue-diorama/pixi'

const at = (x, y = x) => ({ x, y })
const near = ({ x, y }, digits = 5) => ({ x: expect.closeTo(x, digits), y: expect.closeTo(y, digits) })
const number = (min, max) => fc.double({ min, max, noNaN: true })
const point = (min, max) => fc.record({ x: number(min, max), y: number(min, max) }, { noNullPrototype: true })
const rect = fc.record({ x: number(-500, 500), y: number(-500, 500), width: number(1, 500), height: number(1, 500) })
const anyCamera = fc.record({
  position: point(-500, 500),
  fov: point(1, 500),
  zoom: number(0.1, 10),
  projection: point(0.5, 32),
})
const check = (...parts) => fc.assert(fc.property(...parts), { seed: 2 })

test('has its defaults, and the documented values', () => {
  const { position, fov, zoom, projection } = usePixiCamera()
  expect([position.value, fov.value, zoom.value, projection.value]).toEqual([at(10), at(10), 1, at(1)])
  const small = usePixiCamera({ position: at(10), fov: at(5) })
  expect([small.isPointVisible(at(8)), small.isPointVisible(at(4, 8)), small.applyProjection(at(8))]).toEqual([
    true,
    false,
    at(3),
  ])
  const zoomed = usePixiCamera({ position: at(10), fov: at(10), zoom: 2, projection: at(10) })
  expect([zoomed.viewport.value, zoomed.applyProjection(at(8))]).toEqual([
    { x: 5, y: 5, width: 10, height: 10 },
    at(60),
  ])
})

test('toWorldCoords undoes applyProjection', () =>
  check(anyCamera, point(-999, 999), (options, world) => {
    const camera = usePixiCamera(options)
    expect(camera.toWorldCoords(camera.applyProjection(world))).toEqual(near(world))
  }))

test('a rectangle is visible if its point nearest to the centre is', () =>
  check(anyCamera, rect, (options, { x, y, width, height }) => {
    const camera = usePixiCamera(options)
    const nearest = at(
      Math.min(Math.max(options.position.x, x), x + width),
      Math.min(Math.max(options.position.y, y), y + height),
    )
    expect(camera.isRectVisible({ x, y, width, height })).toBe(camera.isPointVisible(nearest))
  }))

test('zooming about a point keeps it in place, at the limits too', () =>
  check(anyCamera, point(0, 500), number(0.01, 100), (options, screen, zoom) => {
    const camera = usePixiCamera({ ...options, minZoom: 0.5, maxZoom: 4 })
    const world = camera.toWorldCoords(screen)
    camera.zoomAt(zoom, screen)
    expect([camera.toWorldCoords(screen), camera.zoom.value]).toEqual([near(world), Math.min(Math.max(zoom, 0.5), 4)])
  }))

test('the view stays in its bounds, or is centred on them', () =>
  check(anyCamera, rect, point(-999, 999), (options, bounds, by) => {
    const camera = usePixiCamera({ ...options, bounds })
    camera.pan(by)
    const view = camera.viewport.value
    for (const [axis, side] of [
      ['x', 'width'],
      ['y', 'height'],
    ]) {
      const slack = Math.max(0, bounds[side] - view[side]) / 2
      expect(Math.abs(camera.position.value[axis] - bounds[axis] - bounds[side] / 2)).toBeLessThanOrEqual(slack + 1e-9)
    }
  }))

test('fit leaves the padding on the tighter axis, also after a resize', () =>
  check(anyCamera, rect, (options, target) => {
    const camera = usePixiCamera(options)
    camera.fit(target, { padding: 10 })
    camera.fov.value = at(300, 200)
    const { x, y } = camera.applyProjection(target)
    expect([Math.min(x, y), camera.position.value]).toEqual([
      expect.closeTo(10, 4),
      near(at(target.x + target.width / 2, target.y + target.height / 2)),
    ])
  }))

test.each([
  ['a zoom of 0', camera => (camera.zoom.value = 0)],
  ['a zoom of NaN', camera => (camera.zoom.value = NaN)],
  ['a negative zoom', camera => camera.zoomAt(-1, at(0))],
  ['half a position', camera => (camera.position.value = at(1, NaN))],
  ['a coordinate of NaN', camera => (camera.position.value.x = NaN)],
  ['an empty fov', camera => (camera.fov.value = at(5, 0))],
  ['a rectangle without a size', camera => camera.fit(at(1))],
  ['a target that is no point', camera => camera.follow('hero')],
  ['negative smoothing', camera => camera.follow(at(0), { smoothing: -1 })],
])('%s is an error, and leaves the camera as it was', (_, change) => {
  const camera = usePixiCamera()
  expect(() => change(camera)).toThrow(DioramaError)
  camera.pan(at(1))
  expect([camera.viewport.value, camera.zoom.value]).toEqual([{ x: 1, y: 1, width: 20, height: 20 }, 1])
})

test('is reactive, and keeps a given ref equal', () => {
  const [zoom, position] = [ref(2), ref(at(0))]
  const camera = usePixiCamera({ zoom, position, maxZoom: 4 })
  const isVisible = computed(() => camera.isPointVisible(at(9, 0)))
  expect(isVisible.value).toBe(false)
  position.value.x = 8
  zoom.value = 9
  camera.pan(at(0, 1))
  expect([isVisible.value, zoom.value, position.value]).toEqual([true, 4, at(8, 1)])
})

describe('follow', () => {
  let scope
  function start(options) {
    const clock = createManualTimeSource()
    scheduler.setTimeSource(clock)
    scope?.stop()
    return { clock, camera: (scope = effectScope()).run(() => usePixiCamera({ position: at(0), ...options })) }
  }
  afterEach(() => scope.stop())

  test('eases the same at any frame rate, arrives exactly, and then sleeps', async () => {
    for (const fps of [20, 60, 144]) {
      const { clock, camera } = start()
      camera.follow(at(100, 0), { smoothing: 0.5 })
      await clock.step(1 / fps, fps / 2)
      expect(camera.position.value.x).toBeCloseTo(100 * (1 - 1 / Math.E), 6)
      await clock.step(0.1, 60)
      expect([camera.position.value, scheduler.isRunning]).toEqual([at(100, 0), false])
    }
  })

  test('waits while the target is in the dead zone, and rests against the bounds', async () => {
    const { clock, camera } = start({ bounds: { x: -50, y: -50, width: 100, height: 100 } })
    const hero = reactive(at(0))
    camera.follow(hero, { deadZone: at(5, 2), smoothing: 0.05 })
    for (const [to, expected] of [
      [at(4, 1), at(0)],
      [at(8, 3), at(3, 1)],
      [at(900, 3), at(40, 1)],
    ]) {
      Object.assign(hero, to)
      await nextTick()
      await clock.step(0.1, 10)
      expect([camera.position.value, scheduler.isRunning]).toEqual([expected, false])
    }
  })

  test('ends with its scope', () => {
    start().camera.follow(at(100), { smoothing: 1 })
    expect(scheduler.isRunning).toBe(true)
    scope.stop()
    expect(scheduler.isRunning).toBe(false)
  })
})
