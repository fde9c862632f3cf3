import { Mesh, Raycaster, Vector3 } from 'three'
import { beforeAll, expect, it, vi } from 'vitest'
import { Caster } from '../../../src/core/three/raycast/Caster'
import { TimeSlicedJob } from '../../../src/core/three/raycast/trees/TimeSlicedJob'
import { BoxList } from '../../../src/core/three/raycast/trees/BoxList'
import { countTests } from './support/countTests'
import { createGeometry } from './support/createGeometry'
import { Dice } from './support/Dice'
import { expectSameHits } from './support/expectSameHits'
import { settle } from './support/settle'

beforeAll(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] }))

const ray = new Raycaster(new Vector3(0.1, 0.2, 5), new Vector3(0, 0, -1))
const caster = new Caster()
const createMesh = (): Mesh => new Mesh(createGeometry(new Dice(1), 'float', false))
const isFast = (mesh: Mesh): boolean => countTests(() => new Caster().cast(ray, [mesh], true)) < 200

it('shares a tree among casters and meshes, and frees it with the geometry', async () => {
  const mesh = createMesh()
  expect(isFast(mesh)).toBe(false)
  await settle(caster)
  expect(vi.getTimerCount()).toBe(0)
  expect(isFast(new Mesh(mesh.geometry))).toBe(true)
  mesh.geometry.dispose()
  expect(isFast(mesh)).toBe(false)
  mesh.geometry.dispose()
  expect(vi.getTimerCount()).toBe(0)
  await caster.settled()
})

it('leaves the geometry as it was', async () => {
  const mesh = createMesh()
  mesh.geometry.computeBoundingSphere()
  const keys = (): string[] => Object.keys(mesh.geometry).filter(key => key !== '_listeners')
  const before = [JSON.stringify(mesh.geometry), keys()]
  isFast(mesh)
  await settle(caster)
  expect(isFast(mesh)).toBe(true)
  expect([JSON.stringify(mesh.geometry), keys(), mesh.geometry.boundingBox]).toEqual([...before, null])
})

it('builds nothing while geometry changes every frame, and once when it rests', async () => {
  const mesh = createMesh()
  const split = vi.spyOn(BoxList.prototype, 'split')
  for (let frame = 0; frame < 40; frame++) {
    mesh.geometry.attributes.position!.needsUpdate = true
    caster.cast(ray, [mesh], true)
    await vi.advanceTimersByTimeAsync(16)
  }
  expect(split).not.toHaveBeenCalled()
  await settle(caster)
  expect(split).toHaveBeenCalledOnce()
  expect(isFast(mesh)).toBe(true)
  split.mockRestore()
})

it('drops a build whose geometry changes under it', async () => {
  const mesh = createMesh()
  const { split } = BoxList.prototype
  const spy = vi.spyOn(BoxList.prototype, 'split').mockImplementationOnce(function (this: BoxList, start, end) {
    mesh.geometry.rotateY(2)
    return split.call(this, start, end)
  })
  isFast(mesh)
  await settle(caster)
  expect(spy).toHaveBeenCalled()
  expectSameHits(caster.cast(ray, [mesh], true), ray.intersectObject(mesh))
  await settle(caster)
  spy.mockRestore()
})

it('warns once and settles when the code of a tree does not load', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  for (let i = 0; i < 2; i++)
    new TimeSlicedJob(
      0,
      () => Promise.reject(new Error('offline')),
      () => true,
    )
  await settle(caster)
  expect(warn).toHaveBeenCalledOnce()
  warn.mockRestore()
})
