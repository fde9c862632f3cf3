import * as THREE from 'three'
import { clone } from 'three/examples/jsm/utils/SkeletonUtils.js'
import { expect, it } from 'vitest'
import { loadModel } from '../../../src/core/three/models/loadModel'
import { forEachResource } from '../../../src/core/shared/resources/forEachResource'
import { context } from './support/context'

const load = (value: object) => loadModel(new Blob([JSON.stringify(value)]), {}, context)

function everyKindOfNode() {
  const geometry = new THREE.BoxGeometry()
  const material = new THREE.MeshToonMaterial({ color: 'red', map: new THREE.DataTexture(Uint8Array.of(1, 2, 3, 4)) })
  const bone = new THREE.Bone()
  const skinned = new THREE.SkinnedMesh(geometry, material).add(bone)
  skinned.bind(new THREE.Skeleton([bone]))
  const instances = new THREE.InstancedMesh(geometry, material, 3)
  instances.setColorAt(2, new THREE.Color('blue'))
  const levels = new THREE.LOD().addLevel(new THREE.Mesh(geometry, [material]), 5)
  const root = new THREE.Group().add(
    skinned,
    instances,
    levels,
    new THREE.Sprite(),
    new THREE.Points(geometry),
    new THREE.Line(geometry),
    new THREE.SpotLight('red', 3),
    new THREE.PerspectiveCamera(20),
  )
  bone.animations = [
    new THREE.AnimationClip('move', 1, [new THREE.VectorKeyframeTrack('.position', [0, 1], [0, 0, 0, 2, 0, 0])]),
  ]
  return root
}

it("gives objects of the app's own three, as they were saved", async () => {
  const original = everyKindOfNode()
  const root = (await load(original)).scene.children[0]
  expect(root.children.map(node => node.constructor)).toEqual(original.children.map(node => node.constructor))
  const classes = new Set(Object.values(THREE))
  forEachResource(root, resource =>
    expect(classes.has(resource.constructor as never), resource.constructor.name).toBe(true),
  )

  const [skinned, instances, levels, , , , light, camera] = root.children as [
    THREE.SkinnedMesh,
    THREE.InstancedMesh,
    THREE.LOD,
    ...THREE.Object3D[],
  ]
  expect(skinned.skeleton.bones[0]).toBe(skinned.children[0])
  expect(skinned.geometry).toBe(instances.geometry)
  expect(skinned.geometry.attributes.position).toBeInstanceOf(THREE.BufferAttribute)
  expect(skinned.material).toMatchObject({
    color: new THREE.Color('red'),
    map: { image: { data: Uint8Array.of(1, 2, 3, 4) } },
  })
  expect([instances.count, instances.instanceColor!.getZ(2), instances.instanceMatrix.count]).toEqual([3, 1, 3])
  expect(levels.levels).toMatchObject([{ distance: 5, object: { parent: { uuid: levels.uuid } } }])
  expect([light, camera]).toMatchObject([{ intensity: 3 }, { fov: 20 }])
})

it('plays the clip of a nested node on a clone', async () => {
  const { scene, animations } = await load(everyKindOfNode())
  const copy = clone(scene)
  const mixer = new THREE.AnimationMixer(copy)
  mixer.clipAction(animations[0]).play()
  mixer.update(0.5)
  expect(copy.getObjectByProperty('type', 'Bone')!.position.x).toBe(1)
})

it('opens an editor project and a lone geometry', async () => {
  const mesh = new THREE.Mesh(new THREE.BoxGeometry(2, 2, 2).toNonIndexed())
  for (const value of [{ metadata: { type: 'App' }, scene: new THREE.Scene().add(mesh) }, mesh.geometry]) {
    expect(new THREE.Box3().setFromObject((await load(value)).scene).max.x).toBe(1)
  }
})
