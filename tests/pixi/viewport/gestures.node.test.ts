import fc from 'fast-check'
import { expect, test } from 'vitest'
import { Camera2D } from '../../../src/core/pixi/viewport/Camera2D'
import { Gestures } from '../../../src/core/pixi/viewport/Gestures'
import { WheelGesture } from '../../../src/core/pixi/viewport/WheelGesture'

function start() {
  const camera = new Camera2D()
  camera.setProjection(2, 3)
  return {
    camera,
    gestures: new Gestures(camera, { drag: true, pinch: true, inertia: true }),
    worldAt: (x, y) => camera.toWorldCoords({ x, y }, {}),
  }
}

function throwCamera(releaseTime) {
  const { camera, gestures } = start()
  gestures.down(1, 0, 0, 0)
  for (let i = 1; i <= 20; i++) gestures.move(1, 10 * i, 0, i / 100)
  return { camera, glide: gestures.glide, glides: gestures.up(1, releaseTime) }
}

test('a pinch keeps the world between the fingers, and zooms as they spread', () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(1), fc.nat(90), fc.nat(200)), { minLength: 1 }), moves => {
      const { camera, gestures, worldAt } = start()
      const fingers = [
        [50, 100],
        [150, 100],
      ]
      const held = worldAt(100, 100)
      fingers.forEach(([x, y], id) => gestures.down(id, x, y, 0))
      for (const [id, x, y] of moves) gestures.move(id, ...(fingers[id] = [x + 100 * id, y]), 0)
      const [[ax, ay], [bx, by]] = fingers
      expect(worldAt((ax + bx) / 2, (ay + by) / 2)).toEqual({
        x: expect.closeTo(held.x, 6),
        y: expect.closeTo(held.y, 6),
      })
      expect(camera.zoom).toBeCloseTo(Math.hypot(ax - bx, ay - by) / 100, 6)
    }),
    { seed: 3 },
  )
})

test('a throw goes as far at any frame rate, and a pause before the release is no throw', () => {
  const [slow, fast] = [30, 120].map(fps => {
    const { camera, glide } = throwCamera(0.21)
    for (let i = 0; i < fps / 2; i++) glide.step(1 / fps)
    return camera.position.x
  })
  expect([slow < -190, fast, throwCamera(0.5).glides]).toEqual([true, expect.closeTo(slow, 6), false])
})

test.each([
  ['a mouse wheel zooms', 'auto', [{ deltaY: -120 }], 'zoom'],
  ['a wheel that counts lines zooms', 'auto', [{ deltaY: -3, deltaMode: 1 }], 'zoom'],
  ['a trackpad pans, also once it is fast', 'auto', [{ deltaY: 2 }, { deltaY: 120, timeStamp: 16 }], 'pan'],
  ["a trackpad's pinch zooms", 'pan', [{ deltaY: -4, ctrlKey: true }], 'zoom'],
  ['a wheel pans when told to', 'pan', [{ deltaY: 120 }], 'pan'],
])('%s', (_, mode, events, expected) => {
  const { camera } = start()
  const wheel = new WheelGesture(camera, () => {})
  for (const event of events) wheel.apply({ deltaX: 0, deltaMode: 0, timeStamp: 0, ...event }, mode, 20, 30)
  expect([camera.zoom > 1, camera.position.y > 10]).toEqual([expected === 'zoom', expected === 'pan'])
})
