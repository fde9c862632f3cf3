import fc from 'fast-check'
import {
  AxesHelper,
  BatchedMesh,
  BoxGeometry,
  Group,
  InstancedMesh,
  type Intersection,
  Line,
  LOD,
  Mesh,
  MeshBasicMaterial,
  type Object3D,
  PerspectiveCamera,
  Points,
  Raycaster,
  Sprite,
  Vector3,
} from 'three'
import { TransformControls } from 'three/addons/controls/TransformControls.js'
import { expect, it } from 'vitest'
import { Caster } from '../../../src/core/three/raycast/Caster'
import { countTests } from './support/countTests'
import { Dice } from './support/Dice'
import { expectSameHits } from './support/expectSameHits'

const box = new BoxGeometry().translate(0.2, 0, 0)
const material = new MeshBasicMaterial()
const ahead = new Raycaster(new Vector3(0, 0.01, 5), new Vector3(0, 0, -1))

class Marker extends InstancedMesh {
  override raycast(_: Raycaster, hits: Intersection[]): void {
    hits.push({ distance: 1, point: new Vector3(), object: this })
  }
}

const makers: (() => Object3D)[] = [
  () => new Group(),
  () => new Mesh(box, material),
  () =>
    new Mesh(
      box,
      box.groups.map(() => material),
    ),
  () => new Sprite(),
  () => new Line(box),
  () => new Points(box),
  () => new InstancedMesh(box, material, 2),
  () => new Marker(box, material, 1),
  () => new LOD().addLevel(new Mesh(box)).addLevel(new Mesh(box), 4),
  () => Object.assign(new Mesh(box), { raycast: () => false }),
  () => {
    const batch = new BatchedMesh(1, 24, 36, material)
    batch.addInstance(batch.addGeometry(box))
    return batch
  },
]

it("gives three's hits in a mixed scene that keeps changing", () => {
  let hits = 0
  fc.assert(
    fc.property(fc.nat(), fc.array(fc.nat(makers.length - 1), { minLength: 10, maxLength: 30 }), (seed, kinds) => {
      const dice = new Dice(seed)
      const caster = new Caster()
      const roots = [new Group(), new Group()]
      const objects: Object3D[] = [...roots]
      const any = (): Object3D => objects[dice.below(objects.length)]!
      for (const kind of kinds) {
        const object = dice.place(makers[kind]!(), 1)
        any().add(object)
        objects.push(object)
        dice.place(any(), 1).layers.set(dice.below(4) ? 0 : 1)
        if (!dice.below(10)) any().removeFromParent()
        roots.forEach(root => root.updateMatrixWorld(true))
        caster.touch()
        for (const recursive of [true, true, dice.below(2) === 0]) {
          const raycaster = dice.rayThrough(any().getWorldPosition(new Vector3()))
          if (dice.below(2)) raycaster.layers.enable(1)
          const expected = raycaster.intersectObjects(roots, recursive)
          expectSameHits(caster.cast(raycaster, roots, recursive), expected)
          hits += expected.length
        }
      }
    }),
    { seed: 1, numRuns: 15 },
  )
  expect(hits).toBeGreaterThan(600)
})

it('leaves three only the meshes near the ray', () => {
  const dice = new Dice(2)
  const roots = Array.from({ length: 2000 }, () => dice.place(new Mesh(box, material), 30))
  expect(countTests(() => new Caster().cast(ahead, roots, true))).toBeLessThan(200)
})

it.each<[string, (object: Object3D) => unknown]>([
  ['invisible', object => (object.visible = false)],
  ['unpickable', object => (object.userData.pickable = false)],
  ['a helper', object => Object.assign(object, { type: 'BoxHelper' })],
])('skips what is %s, or is below such an object, even above the root', (_, exclude) => {
  for (let level = 0; level < 3; level++) {
    const mesh = new Mesh(box)
    const root = new Group().add(mesh)
    const chain = [mesh, root, new Group().add(root)]
    expect(new Caster().cast(ahead, [root], true)).toHaveLength(1)
    exclude(chain[level]!)
    expect(new Caster().cast(ahead, [root], true)).toHaveLength(0)
  }
})

it("skips three's helpers and the transform gizmo", () => {
  const target = new Group()
  const scene = new Group().add(
    target,
    new AxesHelper(),
    new TransformControls(new PerspectiveCamera()).attach(target).getHelper(),
  )
  expect(ahead.intersectObject(scene)).not.toHaveLength(0)
  expect(new Caster().cast(ahead, [scene], true)).toHaveLength(0)
})

it('skips a mesh whose materials are all invisible, but not its children', () => {
  const hidden = new MeshBasicMaterial({ visible: false })
  const child = new Mesh(
    box,
    box.groups.map((_, i) => (i ? material : hidden)),
  )
  const roots = [
    new Mesh(box, hidden).add(child),
    new Mesh(
      box,
      box.groups.map(() => hidden),
    ),
  ]
  expect(new Caster().cast(ahead, roots, true).map(hit => hit.object.id)).toEqual([child.id])
})

it('reports an object once when several roots reach it', () => {
  const mesh = new Mesh(box)
  expectSameHits(new Caster().cast(ahead, [mesh, new Group().add(mesh), mesh], true), ahead.intersectObject(mesh))
})
