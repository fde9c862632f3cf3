import * as three from 'three'
import { LineSegmentsGeometry } from 'three/addons/lines/LineSegmentsGeometry.js'
import { LineSegments2 } from 'three/addons/lines/LineSegments2.js'
import { RectAreaLightUniformsLib } from 'three/addons/lights/RectAreaLightUniformsLib.js'
import { expect, test, vi } from 'vitest'
import { DisposableScope } from '../../../src/core/shared/resources/DisposableScope'
import { hasAreaLightTables } from '../../../src/core/three/internals/areaLights'
import { dispatchDispose } from '../../../src/core/three/internals/disposeEvent'
import { separateIdentity } from '../../../src/core/three/internals/materialIdentity'
import { raycastRange } from '../../../src/core/three/internals/raycastRange'
import { isThreeBefore } from '../../../src/core/three/internals/revision'
import { clearSegments, segmentBuffer } from '../../../src/core/three/internals/wideLines'

test('the revision agrees with what three has', () => {
  expect(isThreeBefore(183)).toBe(false)
  expect(isThreeBefore(186)).toBe(!('TextureSource' in three))
})

test('the tables of area lights are found once they are made', () => {
  expect(hasAreaLightTables()).toBe(false)
  RectAreaLightUniformsLib.init()
  expect(hasAreaLightTables()).toBe(true)
})

test('a released object fires dispose once, whether or not three gives it that method', () => {
  const disposables = new DisposableScope()
  const listener = vi.fn()
  disposables.own(new three.Mesh()).addEventListener('dispose', listener)
  disposables.dispose()
  expect(listener).toHaveBeenCalledOnce()
})

test.skipIf(isThreeBefore(186))('Object3D.dispose does nothing but fire that event', () => {
  const [ours, theirs] = [vi.fn(), vi.fn()]
  dispatchDispose({ dispatchEvent: ours })
  const touched = []
  three.Object3D.prototype.dispose.call(new Proxy({}, { get: (_, key) => touched.push(key) && theirs }))
  expect(touched).toEqual(['dispatchEvent'])
  expect(theirs.mock.calls).toEqual(ours.mock.calls)
})

test('a material that inherits from another can have an id and listeners of its own', () => {
  const original = new three.MeshBasicMaterial()
  const listener = vi.fn()
  original.addEventListener('dispose', listener)
  const heir = Object.create(original, Object.fromEntries(separateIdentity()))
  heir.dispose()
  expect(listener).not.toHaveBeenCalled()
  expect(original.id).toBeGreaterThanOrEqual(0)
  expect(heir.id).toBeLessThan(-1)
})

test.each(['Points', 'Line', 'LineSegments'])('a cast at a range of %s equals one at that draw range', kind => {
  const points = Array.from({ length: 8 }, (_, index) => new three.Vector3(index / 100, (index % 2) / 100, -index))
  const object = new three[kind](new three.BufferGeometry().setFromPoints(points))
  object.scale.setScalar(2)
  object.updateMatrixWorld()
  object.geometry.computeBoundingSphere()
  const raycaster = new three.Raycaster(new three.Vector3(0, 0, 5), new three.Vector3(0, 0, -1))
  const hits = []
  raycastRange(object, { start: 2, count: 4 }, raycaster, hits)
  const wanted = []
  object.geometry.setDrawRange(2, 4)
  object.raycast(raycaster, wanted)
  expect(wanted).not.toEqual([])
  expect(hits).toEqual(wanted)
})

test('a wide line keeps both ends of each segment in one buffer', () => {
  const geometry = new LineSegmentsGeometry().setPositions([0, 0, 0, 3, 4, 0]).setColors([1, 0, 0, 0, 0, 1])
  new LineSegments2(geometry).computeLineDistances()
  expect([...segmentBuffer(geometry, 'positions').array]).toEqual([0, 0, 0, 3, 4, 0])
  expect([...segmentBuffer(geometry, 'colors').array]).toEqual([1, 0, 0, 0, 0, 1])
  expect([...segmentBuffer(geometry, 'distances').array]).toEqual([0, 5])
  clearSegments(geometry)
  expect(Object.keys(geometry.attributes)).toEqual(Object.keys(new LineSegmentsGeometry().attributes))
})
