import fc from 'fast-check'
import {
  BackSide,
  BufferAttribute,
  DoubleSide,
  FrontSide,
  Line,
  LineLoop,
  LineSegments,
  LOD,
  Mesh,
  MeshBasicMaterial,
  PlaneGeometry,
  Points,
  Raycaster,
  Vector3,
} from 'three'
import { beforeAll, expect, it, vi } from 'vitest'
import { Caster } from '../../../src/core/three/raycast/Caster'
import { createGeometry, type Storage } from './support/createGeometry'
import { Dice } from './support/Dice'
import { expectFastAndEqual } from './support/expectFastAndEqual'

beforeAll(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] }))

const storages = fc.constantFrom<Storage>('float', 'interleaved', 'quantized', 'interleaved and quantized')
const materials = [FrontSide, BackSide, DoubleSide].map(side => new MeshBasicMaterial({ side }))
const raysAt = (dice: Dice, { position }: { position: Vector3 }): Raycaster[] =>
  Array.from({ length: 6 }, () => dice.rayThrough(dice.vector(0.4).add(position)))

const edits: Record<string, (mesh: Mesh, dice: Dice) => unknown> = {
  'move vertices': ({
    geometry: {
      attributes: { position },
    },
  }) => {
    for (let i = 0; i < position!.count; i++)
      position!.setXYZ(i, position!.getY(i), position!.getZ(i) * 0.9, position!.getX(i))
    position!.needsUpdate = true
  },
  'replace positions': ({ geometry }, dice) =>
    geometry.setAttribute('position', createGeometry(dice, 'float', !!geometry.index).rotateX(1).attributes.position!),
  'edit the index': ({ geometry: { index } }) => index?.array.reverse() && (index.needsUpdate = true),
  'replace the index': ({ geometry }) =>
    geometry.index && geometry.setIndex(new BufferAttribute(geometry.index.array.slice().reverse(), 1)),
  'set the draw range': ({ geometry }, dice) => geometry.setDrawRange(dice.below(1000) * 3, 6000 + dice.below(9000)),
  'set overlapping groups': (mesh, dice) => {
    mesh.material = materials
    mesh.geometry.groups = [0, 1, 2, 1].map(materialIndex => ({
      start: dice.below(2000) * 3,
      count: dice.below(4) ? 4000 + dice.below(6000) : Infinity,
      materialIndex,
    }))
  },
  'replace the geometry': (mesh, dice) =>
    Object.assign(mesh, { geometry: createGeometry(dice), material: materials[2] }),
  'dispose the geometry': ({ geometry }) => geometry.dispose(),
  'move the mesh': (mesh, dice) => dice.place(mesh, 3),
}

it("gives three's hits on a heavy mesh, however it is stored and edited", async () => {
  let hits = 0
  const sequences = fc.array(fc.constantFrom(...Object.keys(edits)), { minLength: 2, maxLength: 4 })
  await fc.assert(
    fc.asyncProperty(fc.nat(), storages, fc.boolean(), sequences, async (seed, storage, indexed, names) => {
      const dice = new Dice(seed)
      const caster = new Caster()
      const mesh = dice.place(new Mesh(createGeometry(dice, storage, indexed), materials[dice.below(3)]), 3)
      for (const name of ['', ...names]) {
        edits[name]?.(mesh, dice)
        hits += await expectFastAndEqual(caster, mesh, raysAt(dice, mesh), 0.1)
      }
    }),
    { seed: 1, numRuns: 18 },
  )
  expect(hits).toBeGreaterThan(250)
})

it("gives three's hits where a draw range begins inside a triangle", async () => {
  const dice = new Dice(2)
  const mesh = new Mesh(createGeometry(dice).toNonIndexed(), materials[2])
  mesh.geometry.setDrawRange(4, 12_000)
  expect(await expectFastAndEqual(new Caster(), mesh, raysAt(dice, mesh), 1)).toBeGreaterThan(0)
})

it('finds every triangle at a shared vertex of a flat grid', async () => {
  const mesh = new Mesh(new PlaneGeometry(6.4, 6.4, 64, 64))
  const position = mesh.geometry.attributes.position!
  const rays = [0, 64, 777, 2112, 4224].map(
    i => new Raycaster(new Vector3().fromBufferAttribute(position, i).setZ(3), new Vector3(0, 0, -1)),
  )
  expect(await expectFastAndEqual(new Caster(), mesh, rays, 0.02)).toBeGreaterThan(10)
})

it('builds a tree where most triangles are unused zeros', async () => {
  const dice = new Dice(3)
  const geometry = createGeometry(dice, 'float', false)
  const padded = new Float32Array(20_000 * 9)
  padded.set(geometry.attributes.position!.array)
  const mesh = new Mesh(geometry.setAttribute('position', new BufferAttribute(padded, 3)))
  expect(await expectFastAndEqual(new Caster(), mesh, raysAt(dice, mesh), 0.1)).toBeGreaterThan(0)
})

it('uses the tree of a level of detail', async () => {
  const dice = new Dice(4)
  const lod = dice.place(
    new LOD().addLevel(new Mesh(createGeometry(dice))).addLevel(new Mesh(createGeometry(dice)), 4),
    2,
  )
  expect(await expectFastAndEqual(new Caster(), lod, raysAt(dice, lod), 0.1)).toBeGreaterThan(0)
})

it.each([
  [Points, 0.5],
  [Line, 0.5],
  [LineSegments, 0.5],
  [LineLoop, 1],
] as const)("gives three's hits on heavy %o", async (Type, share) => {
  let hits = 0
  await fc.assert(
    fc.asyncProperty(fc.nat(), storages, fc.boolean(), async (seed, storage, indexed) => {
      const dice = new Dice(seed)
      const caster = new Caster()
      const object = dice.place(new Type(createGeometry(dice, storage, indexed)), 3)
      // three divides the threshold by the mean scale, which mixed signs bring near zero.
      object.scale
        .set(Math.abs(object.scale.x), Math.abs(object.scale.y), Math.abs(object.scale.z))
        .multiplyScalar(dice.below(2) ? 1 : -1)
      object.updateMatrixWorld()
      hits += await expectFastAndEqual(caster, object, raysAt(dice, object), share)
      object.geometry.rotateX(1).setDrawRange(dice.below(2000) * 2, 5000 + dice.below(5000))
      hits += await expectFastAndEqual(caster, object, raysAt(dice, object), share)
    }),
    { seed: 5, numRuns: 4 },
  )
  expect(hits).toBeGreaterThan(50)
})
