import { Box3, Matrix4, type Mesh, type Ray, type SkinnedMesh, Vector3 } from 'three'
import { RayProbe } from '../trees/RayProbe'
import type { PoseNode } from './PoseNode'

const probe = /* @__PURE__ */ new RayProbe()
const bounds = /* @__PURE__ */ new Box3()
const morphed = /* @__PURE__ */ new Box3()
const part = /* @__PURE__ */ new Box3()
const point = /* @__PURE__ */ new Vector3()
/** From the rest pose to the mesh's local space, by bone. */
const boneMatrices: Matrix4[] = []

function morph({ boxes }: PoseNode, influences: readonly number[] | undefined): void {
  bounds.min.fromArray(boxes, 0)
  bounds.max.fromArray(boxes, 3)
  for (let at = 6; influences && at < boxes.length; at += 6) {
    const influence = influences[at / 6 - 1]!
    if (influence === 0) continue
    bounds.min.addScaledVector(point.fromArray(boxes, influence > 0 ? at : at + 3), influence)
    bounds.max.addScaledVector(point.fromArray(boxes, influence > 0 ? at + 3 : at), influence)
  }
}

/** A skinned vertex is a weighted mean of where each of its bones would put it, so it lies in the box around those. */
function skin({ bones, minWeight, maxWeight }: PoseNode, { bindMatrixInverse }: SkinnedMesh): void {
  morphed.copy(bounds)
  bounds.makeEmpty()
  for (const bone of bones) bounds.union(part.copy(morphed).applyMatrix4(boneMatrices[bone]!))
  // Weights that do not add up to one scale the vertex about the origin of the bones' space.
  const { min, max } = part.copy(bounds)
  const origin = morphed.min.setFromMatrixPosition(bindMatrixInverse)
  bounds.min.lerpVectors(origin, min, minWeight).min(point.lerpVectors(origin, min, maxWeight))
  bounds.max.lerpVectors(origin, max, minWeight).max(point.lerpVectors(origin, max, maxWeight))
}

function visit(patch: PoseNode, mesh: Mesh, skinned: SkinnedMesh | null, found: number[]): void {
  morph(patch, mesh.morphTargetInfluences)
  if (skinned) skin(patch, skinned)
  // The bone matrices are multiplied in another order than three's, and round differently.
  if (!probe.touches(bounds.expandByScalar(1e-9 * (bounds.min.manhattanLength() + bounds.max.manhattanLength()))))
    return
  for (const child of patch.children) visit(child, mesh, skinned, found)
  if (patch.children.length) return
  for (let triangle = patch.start; triangle < patch.end; triangle++) found.push(triangle)
}

/**
 * Finds the triangles of a skinned or morphed mesh that a ray may hit. Boxes are posed on the way down, never refitted.
 */
export class PoseTree {
  constructor(private readonly root: PoseNode) {}

  /** Fills the empty `found`, in ascending order, for the mesh's current pose and a ray in its local space. */
  collect(mesh: Mesh, ray: Ray, found: number[]): void {
    const skinned = (mesh as SkinnedMesh).isSkinnedMesh ? (mesh as SkinnedMesh) : null
    if (skinned) {
      const { skeleton, bindMatrix, bindMatrixInverse } = skinned
      for (const bone of this.root.bones) {
        ;(boneMatrices[bone] ??= new Matrix4())
          .multiplyMatrices(bindMatrixInverse, skeleton.bones[bone]!.matrixWorld)
          .multiply(skeleton.boneInverses[bone]!)
          .multiply(bindMatrix)
      }
    }
    probe.aim(ray, 0)
    visit(this.root, mesh, skinned, found)
  }
}
