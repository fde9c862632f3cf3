import { Box3, type Object3D, Sphere } from 'three'
import { forEachPoint } from './forEachPoint'

/** Brings the matrices above and below an object up to date. Only `updateMatrixWorld` also does so for skinning. */
export function updateMatrices(object: Object3D): void {
  object.parent?.updateWorldMatrix(true, false)
  object.updateMatrixWorld(true)
}

/** The tight world-space box around what an object shows now, skinned and morphed meshes included. */
export function measureBox(object: Object3D): Box3 {
  const box = new Box3()
  updateMatrices(object)
  forEachPoint(object, true, point => box.expandByPoint(point))
  return box
}

/** The sphere about a box's centre that holds the object, which is often much smaller than the box's own. */
export function measureSphere(object: Object3D, box: Box3): Sphere {
  const sphere = new Sphere()
  let squared = 0
  box.getCenter(sphere.center)
  forEachPoint(object, true, point => {
    squared = Math.max(squared, point.distanceToSquared(sphere.center))
  })
  sphere.radius = Math.sqrt(squared)
  return sphere
}
