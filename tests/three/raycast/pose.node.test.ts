import fc from 'fast-check'
import {
  Bone,
  BufferAttribute,
  DoubleSide,
  Group,
  Mesh,
  MeshBasicMaterial,
  Skeleton,
  SkinnedMesh,
  Sphere,
  Vector3,
} from 'three'
import { beforeAll, expect, it, vi } from 'vitest'
import { Caster } from '../../../src/core/three/raycast/Caster'
import { countTests } from './support/countTests'
import { createGeometry } from './support/createGeometry'
import { Dice } from './support/Dice'
import { expectFastAndEqual } from './support/expectFastAndEqual'

beforeAll(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] }))

function createFigure(dice: Dice, morphs: 'none' | 'relative' | 'absolute', weightSum: number | null): Mesh {
  const geometry = createGeometry(dice)
  const position = geometry.attributes.position as BufferAttribute
  if (morphs !== 'none') {
    geometry.morphTargetsRelative = morphs === 'relative'
    geometry.morphAttributes.position = [0, 1].map(
      () =>
        geometry
          .clone()
          .scale(1.2, 0.8, 1)
          .translate(...dice.vector(2).toArray()).attributes.position as BufferAttribute,
    )
  }
  const material = new MeshBasicMaterial({ side: DoubleSide })
  if (weightSum === null) return new Mesh(geometry, material)
  const skinIndex = new BufferAttribute(new Uint16Array(position.count * 4), 4)
  const skinWeight = new BufferAttribute(new Float32Array(position.count * 4), 4)
  for (let i = 0; i < position.count; i++) {
    const height = (position.getY(i) + 1) * 1.5
    skinIndex.setXY(i, Math.floor(height), Math.floor(height) + 1)
    skinWeight.setXY(i, (1 - (height % 1)) * weightSum, (height % 1) * weightSum)
  }
  const mesh = new SkinnedMesh(
    geometry.setAttribute('skinIndex', skinIndex).setAttribute('skinWeight', skinWeight),
    material,
  )
  const bones = [0, 1, 2, 3].map(() => new Bone())
  dice.place(mesh.add(...bones), 2).bind(new Skeleton(bones))
  return mesh
}

it('hits skinned and morphed meshes in their current pose, whatever their bounding volumes say', async () => {
  let hits = 0
  const shares: number[] = []
  const figures = fc.constantFrom(['none', 1], ['none', 0.7], ['relative', 1], ['absolute', 1.2], ['relative', null], [
    'absolute',
    null,
  ] as const)
  await fc.assert(
    fc.asyncProperty(fc.nat(), figures, async (seed, [morphs, weightSum]) => {
      const dice = new Dice(seed)
      const caster = new Caster()
      const mesh = createFigure(dice, morphs, weightSum)
      const root = new Group().add(mesh)
      const bounded = mesh instanceof SkinnedMesh ? mesh : mesh.geometry
      for (let pose = 0; pose < 3; pose++) {
        bounded.boundingSphere = new Sphere(new Vector3(), 0.01)
        const stride = dice.vector(4)
        for (const bone of mesh.children) {
          bone.position.copy(dice.vector(0.1).add(stride))
          bone.rotation.setFromVector3(dice.vector(0.2))
        }
        mesh.morphTargetInfluences &&= [dice.between(0, 2), dice.between(-2, 1)]
        if (pose === 2) {
          const edited = mesh.geometry.morphAttributes.position?.[0] ?? mesh.geometry.attributes.position!
          for (let i = 0; i < edited.count; i++) edited.setX(i, edited.getX(i) + 2)
          edited.needsUpdate = true
        }
        dice.place(root, 2)
        const vertex = (): Vector3 => mesh.localToWorld(mesh.getVertexPosition(dice.below(2000), new Vector3()))
        const rays = [0, 1, 2].map(() => dice.rayThrough(vertex().lerp(vertex(), 0.5)))
        hits += await expectFastAndEqual(caster, root, rays, 1, () => bounded.boundingSphere!.set(new Vector3(), 1e3))
        shares.push(
          ...rays.map(ray => countTests(() => caster.cast(ray, [root], true)) / (mesh.geometry.index!.count / 3)),
        )
      }
    }),
    { seed: 1, numRuns: 16 },
  )
  expect(hits).toBeGreaterThan(150)
  // Some poses flatten the figure into the ray's path, so it is the typical cast that must skip most triangles.
  expect(shares.sort((a, b) => a - b)[shares.length / 2]).toBeLessThan(0.4)
})
