import { type InstancedMesh, Matrix4, Vector3 } from 'three'
import type { BoxTree } from './BoxTree'
import type { Steps } from './TimeSlicedJob'
import { buildBoxTree } from './buildBoxTree'

/** A tree over the instances of a mesh, each as the box around its transformed bounding sphere. */
export function* buildInstanceTree(mesh: InstancedMesh): Steps<BoxTree> {
  const { center, radius } = mesh.geometry.boundingSphere!
  const matrix = new Matrix4()
  const reach = new Vector3()
  const e = matrix.elements
  const rowLength = (row: number): number => Math.sqrt(e[row]! ** 2 + e[row + 4]! ** 2 + e[row + 8]! ** 2)
  return yield* buildBoxTree(Math.min(mesh.count, mesh.instanceMatrix.count), (instance, { min, max }) => {
    matrix.fromArray(mesh.instanceMatrix.array, instance * 16)
    reach.set(rowLength(0), rowLength(1), rowLength(2)).multiplyScalar(radius)
    max.copy(min.copy(center).applyMatrix4(matrix)).add(reach)
    min.sub(reach)
  })
}
