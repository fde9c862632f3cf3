import { type Line, Mesh, Object3D, type Points, type Raycaster } from 'three'
import { isExcluded } from './isExcluded'
import { missesSphere } from './missesSphere'
import { usesThreshold } from './objects/usesThreshold'

/**
 * The objects below some roots in three's order of traversal, with their world bounding spheres packed in one array.
 * A list and not a tree: filling it costs less than one plain cast, so it pays even when the scene moves every frame.
 */
export class SceneIndex {
  readonly objects: Object3D[] = []
  /** For each object, the position after its last descendant. */
  readonly ends: number[] = []
  /**
   * Centre and squared radius. The last is infinite where only the object itself knows what it covers, and negated,
   * with no zero, where the raycaster's threshold adds to it.
   */
  private spheres = new Float64Array(0)
  private size = 0

  fill(roots: readonly Object3D[], recursive: boolean): void {
    this.size = 0
    for (let i = 0; i < roots.length; i++) this.add(roots[i]!, recursive)
    this.objects.length = this.ends.length = this.size
  }

  /** The first position at or after `from` whose object the ray may hit, or -1. */
  next({ ray, params }: Raycaster, from: number): number {
    const { spheres, size } = this
    for (let i = from; i < size; i++) {
      let radiusSq = spheres[i * 4 + 3]!
      if (radiusSq < 0)
        radiusSq = (Math.sqrt(-radiusSq) + Math.max(params.Line.threshold, params.Points.threshold)) ** 2
      if (!missesSphere(ray, spheres[i * 4]!, spheres[i * 4 + 1]!, spheres[i * 4 + 2]!, radiusSq)) return i
    }
    return -1
  }

  private add(object: Object3D, recursive: boolean): void {
    if (!object.visible) return
    const { children, raycast } = object
    const descend = recursive && children.length > 0
    // Leaves are many and the check is slow, so theirs waits until a ray comes near.
    if (descend && isExcluded(object)) return
    const at = this.size
    const listed = raycast !== Object3D.prototype.raycast
    if (listed) {
      if (at * 4 === this.spheres.length) this.grow()
      this.objects[at] = object
      this.ends[at] = ++this.size
      if (raycast === Mesh.prototype.raycast && !(object as Mesh).morphTargetInfluences) {
        this.bound(object as Mesh, at * 4)
      } else if (usesThreshold(object)) {
        this.bound(object, at * 4)
        this.spheres[at * 4 + 3] = -this.spheres[at * 4 + 3]! - Number.MIN_VALUE
      } else {
        this.spheres[at * 4 + 3] = Infinity
      }
    }
    if (!descend) return
    for (let i = 0; i < children.length; i++) this.add(children[i]!, true)
    if (listed) this.ends[at] = this.size
  }

  /** The sphere that three tests first, without its square root and its division. */
  private bound({ geometry, matrixWorld }: Mesh | Points | Line, offset: number): void {
    if (!geometry.boundingSphere) geometry.computeBoundingSphere()
    const {
      center: { x, y, z },
      radius,
    } = geometry.boundingSphere!
    const { spheres } = this
    const e = matrixWorld.elements
    spheres[offset] = e[0] * x + e[4] * y + e[8] * z + e[12]
    spheres[offset + 1] = e[1] * x + e[5] * y + e[9] * z + e[13]
    spheres[offset + 2] = e[2] * x + e[6] * y + e[10] * z + e[14]
    spheres[offset + 3] =
      radius *
      radius *
      Math.max(
        e[0] * e[0] + e[1] * e[1] + e[2] * e[2],
        e[4] * e[4] + e[5] * e[5] + e[6] * e[6],
        e[8] * e[8] + e[9] * e[9] + e[10] * e[10],
      )
  }

  private grow(): void {
    const spheres = new Float64Array(this.spheres.length * 2 || 64)
    spheres.set(this.spheres)
    this.spheres = spheres
  }
}
