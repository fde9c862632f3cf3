import fc from 'fast-check'
import {
  Box3,
  BoxGeometry,
  Euler,
  Group,
  InstancedMesh,
  Matrix4,
  Mesh,
  MeshBasicMaterial,
  Object3D,
  PerspectiveCamera,
  Quaternion,
  Raycaster,
  Vector3,
  Color,
} from 'three'
import { expect, test } from 'vitest'
import { faceCamera } from '../../../src/core/three/sprites/faceCamera'
import { GrowingInstancedMesh } from '../../../src/core/three/instances/GrowingInstancedMesh'
import { writeArrays } from '../../../src/core/three/instances/writeArrays'
import { writeItems } from '../../../src/core/three/instances/writeItems'
import { EmissionLog, MAX_KEYS } from '../../../src/core/three/particles/EmissionLog'
import { FramePlayer } from '../../../src/core/three/sprites/FramePlayer'
import { parseSheet } from '../../../src/core/three/sprites/parseSheet'
import { HeightField } from '../../../src/core/three/terrain/HeightField'
import { TerrainGeometry } from '../../../src/core/three/terrain/TerrainGeometry'
import { DisposableScope } from '../../../src/core/shared/resources/DisposableScope'

const number = fc.integer({ min: -300, max: 300 }).map(n => n / 100)
const triple = fc.tuple(number, number, number)
const seeded = { seed: 6, numRuns: 60 }
const expectClose = (actual, wanted) =>
  expect(Math.max(0, ...[...wanted].map((value, i) => Math.abs(value - actual[i])))).toBeLessThan(1e-4)

test("items and flat arrays give three's matrices and bounds, through any run of lists", () => {
  const item = fc.record({ position: triple, rotation: triple, scale: triple }, { requiredKeys: ['position'] })
  fc.assert(
    fc.property(
      fc.array(fc.tuple(fc.boolean(), fc.array(item, { minLength: 1, maxLength: 90, size: 'max' })), { maxLength: 4 }),
      lists => {
        const mesh = Object.assign(new GrowingInstancedMesh(new DisposableScope()), {
          geometry: new BoxGeometry().translate(1, 2, 3),
        })
        for (const [isFlat, items] of lists) {
          const full = items.map(({ position, rotation = [0, 0, 0], scale = [1, 1, 1] }) => ({
            position,
            rotation,
            scale,
          }))
          const [positions, rotations, scales] = ['position', 'rotation', 'scale'].map(key =>
            full.flatMap(each => each[key]),
          )
          if (isFlat) writeArrays(mesh.draft, { positions, rotations, scales })
          else writeItems(mesh.draft, items)
          mesh.commit()
          const own = new InstancedMesh(mesh.geometry, undefined, items.length)
          full.forEach(({ position, rotation, scale }, i) =>
            own.setMatrixAt(
              i,
              new Matrix4().compose(
                new Vector3(...position),
                new Quaternion().setFromEuler(new Euler(...rotation)),
                new Vector3(...scale),
              ),
            ),
          )
          expectClose(mesh.instanceMatrix.array, own.instanceMatrix.array)
          const [box, wanted] = [mesh, own].map(object => new Box3().setFromObject(object))
          expectClose([...box.min, ...box.max], [...wanted.min, ...wanted.max])
        }
      },
    ),
    seeded,
  )
})

test('the emission log stays small, and counts the births of the last life through any rates, bursts and moves', () => {
  const step = fc.record({
    rate: fc.constantFrom(0, 60, 6000),
    burst: fc.constantFrom(0, 0, 0, 0, 500),
    x: number,
    frames: fc.integer({ min: 1, max: 30 }),
  })
  fc.assert(
    fc.property(fc.array(step, { maxLength: 30, size: 'max' }), steps => {
      const log = new EmissionLog()
      const births = []
      for (const { rate, burst, x, frames } of steps) {
        log.advance(0, burst, 2)
        for (let i = 0; i < frames; i++) {
          log.advance(1 / 60, rate / 60, 2)
          log.moveTo({ x: (x * i * i) / 900, y: 0, z: 0 })
          births.push(rate / 60 + (i ? 0 : burst))
        }
        const bornIn = count => births.slice(-count).reduce((sum, each) => sum + each, 0)
        expect(log.length).toBeLessThanOrEqual(MAX_KEYS)
        expect(log.count).toBeGreaterThanOrEqual(bornIn(118) - 1)
        expect(log.count).toBeLessThanOrEqual(bornIn(122) + 1)
      }
    }),
    seeded,
  )
})

test('a steady emitter needs a handful of moments, and stays exact after a day', () => {
  const log = new EmissionLog()
  log.advance(86_400, 86_400 * 50_000, 2)
  for (let i = 0; i < 100; i++) log.advance(1 / 60, 50_000 / 60, 2)
  log.pack(log.first)
  expect(log.length).toBeLessThan(6)
  expect(Math.abs(log.count - 100_000)).toBeLessThanOrEqual(1)
  expectClose([log.places[3]], [2])
})

test('heightAt is where a ray meets the terrain', () => {
  const geometry = new TerrainGeometry()
  const mesh = new Mesh(geometry, new MeshBasicMaterial())
  fc.assert(
    fc.property(
      fc.integer({ min: 1, max: 9 }),
      fc.integer({ min: 1, max: 9 }),
      number,
      number,
      (columns, rows, x, z) => {
        const field = new HeightField(6.13, 7.07, columns, rows, (a, b) => Math.sin(a * 3) * Math.cos(b * 2), 2)
        geometry.write(field, [new Color()])
        expectClose(
          [field.heightAt(x, z)],
          [new Raycaster(new Vector3(x, 9, z), new Vector3(0, -1, 0)).intersectObject(mesh)[0].point.y],
        )
        expect(field.heightAt(x + 7, z)).toBeUndefined()
      },
    ),
    seeded,
  )
})

test('a billboard faces the camera under any parent, and an upright one stays upright', () => {
  fc.assert(
    fc.property(triple, triple, triple, (place, turn, parentTurn) => {
      const camera = new PerspectiveCamera()
      camera.position.set(place[0], place[1], place[2] + 5)
      camera.rotation.set(...turn)
      const object = new Object3D()
      new Group().add(object).rotation.set(...parentTurn)
      const face = (isUpright, isAimed) => {
        faceCamera(object, camera, isUpright, isAimed)
        return [...object.getWorldDirection(new Vector3())]
      }
      expectClose(face(false, false), camera.getWorldDirection(new Vector3()).negate())
      expectClose(face(false, true), camera.position.clone().normalize())
      expectClose(face(true, true), camera.position.clone().setY(0).normalize())
      face(true, false)
      expectClose([...object.localToWorld(new Vector3(0, 1, 0))], [0, 1, 0])
    }),
    seeded,
  )
})

test("a sheet's tags and animations become frame lists, and each frame shows for its own time", () => {
  const frames = [100, 300, 100].map((duration, i) => ({
    filename: `f${i}`,
    frame: { x: 0, y: 0, w: 1, h: 1 },
    duration,
  }))
  const frameTags = ['forward', 'reverse', 'pingpong'].map(direction => ({
    name: direction,
    direction,
    from: 0,
    to: 2,
  }))
  const sheet = parseSheet({ frames, animations: { ends: ['f2', 'f0'] }, meta: { image: 'a.png', frameTags } }, 'a')
  expect(Object.fromEntries(sheet.animations)).toEqual({
    ends: [2, 0],
    forward: [0, 1, 2],
    reverse: [2, 1, 0],
    pingpong: [0, 1, 2, 1],
  })
  const player = new FramePlayer(sheet.frames, [0, 1, 2])
  expect(Array.from({ length: 6 }, () => (player.advance(0.1), player.index))).toEqual([1, 1, 1, 2, 0, 1])
  expect(() => parseSheet({ frames, animations: { walk: ['f9'] }, meta: { image: 'a.png' } }, 'a')).toThrow(
    /animation "walk"/,
  )
  expect(() => parseSheet({ frames: { bad: {} }, meta: { image: 'a.png' } }, 'a')).toThrow(/frame "bad"/)
})
