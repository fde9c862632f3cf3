import { Box3, type InstancedMesh, Matrix4, type Mesh, type Object3D, type SkinnedMesh, Vector3 } from 'three'

/** Beyond this many vertices in one rigid mesh, the corners of its box stand in for them. */
const MAX_EXACT_VERTICES = 50_000

const point = /* @__PURE__ */ new Vector3()
const matrix = /* @__PURE__ */ new Matrix4()
const box = /* @__PURE__ */ new Box3()

function visitCorners({ min, max }: Box3, visit: (point: Vector3) => void): void {
  for (let i = 0; i < 8 && min.x <= max.x; i++)
    visit(point.set(i & 1 ? max.x : min.x, i & 2 ? max.y : min.y, i & 4 ? max.z : min.z).applyMatrix4(matrix))
}

function visitMesh(mesh: Mesh, isExact: boolean, visit: (point: Vector3) => void): void {
  const { geometry } = mesh
  const { position } = geometry.attributes
  if (!position) return
  if ((mesh as InstancedMesh).isInstancedMesh) {
    ;(mesh as InstancedMesh).computeBoundingBox()
    return visitCorners(box.copy((mesh as InstancedMesh).boundingBox!), visit)
  }
  const isDeformed = (mesh as SkinnedMesh).isSkinnedMesh || !!geometry.morphAttributes.position
  // A wide line's positions are those of the one quad that it repeats.
  if (isDeformed || (isExact && position.count <= MAX_EXACT_VERTICES && !('isLineSegments2' in mesh))) {
    for (let i = 0; i < position.count; i++) {
      ;(mesh.isMesh ? mesh.getVertexPosition(i, point) : point.fromBufferAttribute(position, i)).applyMatrix4(matrix)
      if (Number.isFinite(point.x + point.y + point.z)) visit(point)
    }
  } else {
    if (!geometry.boundingBox) geometry.computeBoundingBox()
    visitCorners(geometry.boundingBox!, visit)
  }
}

/**
 * Visits points that enclose what an object shows in its present pose, in world space. Hidden parts and helpers do
 * not count. World matrices must be current.
 */
export function forEachPoint(object: Object3D, isExact: boolean, visit: (point: Vector3) => void): void {
  if (!object.visible || object.type.endsWith('Helper')) return
  if ((object as Mesh).geometry && object.layers.mask !== 0) {
    matrix.copy(object.matrixWorld)
    visitMesh(object as Mesh, isExact, visit)
  }
  for (let i = 0; i < object.children.length; i++) forEachPoint(object.children[i]!, isExact, visit)
}
