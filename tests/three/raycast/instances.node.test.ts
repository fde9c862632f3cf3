import fc from 'fast-check'
import { BoxGeometry, InstancedMesh, MeshBasicMaterial, Object3D } from 'three'
import { beforeAll, expect, it, vi } from 'vitest'
import { Caster } from '../../../src/core/three/raycast/Caster'
import { instanceTrees } from '../../../src/core/three/raycast/trees/instanceTrees'
import { createGeometry } from './support/createGeometry'
import { Dice } from './support/Dice'
import { expectFastAndEqual } from './support/expectFastAndEqual'

beforeAll(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] }))

function scatter(mesh: InstancedMesh, dice: Dice, reach: number): void {
  const spot = new Object3D()
  for (let i = 0; i < mesh.instanceMatrix.count; i++) mesh.setMatrixAt(i, dice.place(spot, reach).matrix)
  mesh.instanceMatrix.needsUpdate = true
}

it('follows the matrices, the count and the geometry of instances', async () => {
  let hits = 0
  const edits = fc.array(fc.constantFrom('matrices', 'count', 'geometry', 'mesh'), { minLength: 3, maxLength: 3 })
  await fc.assert(
    fc.asyncProperty(fc.nat(), edits, async (seed, names) => {
      const dice = new Dice(seed)
      const caster = new Caster()
      const mesh = new InstancedMesh(new BoxGeometry().translate(0.5, 0, 0), new MeshBasicMaterial(), 6000)
      mesh.count = 3000
      scatter(mesh, dice, 20)
      for (const name of ['', ...names]) {
        if (name === 'matrices') scatter(mesh, dice, dice.between(15, 30))
        if (name === 'count') mesh.count = 2000 + dice.below(4000)
        if (name === 'geometry') mesh.geometry = new BoxGeometry(2, 1, 1).translate(0, dice.between(-2, 2), 0)
        if (name === 'mesh') dice.place(mesh, 3)
        const rays = [0, 1, 2, 3].map(() => dice.rayThrough(dice.vector(10)))
        hits += await expectFastAndEqual(caster, mesh, rays, 0.3, () => mesh.computeBoundingSphere())
        expect(instanceTrees.get(mesh, mesh.count)).toBeDefined()
      }
    }),
    { seed: 1, numRuns: 8 },
  )
  expect(hits).toBeGreaterThan(100)
})

it('uses the tree of the geometry for each instance', async () => {
  const dice = new Dice(2)
  const mesh = new InstancedMesh(createGeometry(dice), new MeshBasicMaterial(), 10)
  scatter(mesh, dice, 1)
  const rays = [0, 1, 2].map(() => dice.rayThrough(dice.vector(1)))
  expect(await expectFastAndEqual(new Caster(), mesh, rays, 0.05)).toBeGreaterThan(0)
})
