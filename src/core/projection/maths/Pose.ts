import { Point3D } from './Point3D'
import { createSpace, type Space } from './Space'

/** The 3D fields of a container or a camera, and the transform that they make. */
export class Pose {
  readonly position3d: Point3D = new Point3D('position3d', 0, this)
  readonly euler: Point3D = new Point3D('euler', 0, this)
  readonly scale3d: Point3D = new Point3D('scale3d', 1, this)
  readonly pivot3d: Point3D = new Point3D('pivot3d', 0, this)
  private readonly cached: Space = createSpace()
  private isStale: boolean = false

  constructor(private readonly onChange: () => void) {}

  /** About the pivot: scale, then roll (z), pitch (x) and yaw (y). */
  get space(): Space {
    if (this.isStale) this.compute()
    return this.cached
  }

  changed(): void {
    this.isStale = true
    this.onChange()
  }

  private compute(): void {
    const { cached: space, euler, scale3d: scale, pivot3d: pivot, position3d: position } = this
    // Most things turn about one axis.
    const sx = euler.x && Math.sin(euler.x)
    const cx = euler.x ? Math.cos(euler.x) : 1
    const sy = euler.y && Math.sin(euler.y)
    const cy = euler.y ? Math.cos(euler.y) : 1
    const sz = euler.z && Math.sin(euler.z)
    const cz = euler.z ? Math.cos(euler.z) : 1
    space[0] = (cy * cz + sy * sx * sz) * scale.x
    space[1] = cx * sz * scale.x
    space[2] = (cy * sx * sz - sy * cz) * scale.x
    space[3] = (sy * sx * cz - cy * sz) * scale.y
    space[4] = cx * cz * scale.y
    space[5] = (cy * sx * cz + sy * sz) * scale.y
    space[6] = sy * cx * scale.z
    space[7] = -sx * scale.z
    space[8] = cy * cx * scale.z
    space[9] = position.x - space[0] * pivot.x - space[3] * pivot.y - space[6] * pivot.z
    space[10] = position.y - space[1] * pivot.x - space[4] * pivot.y - space[7] * pivot.z
    space[11] = position.z - space[2] * pivot.x - space[5] * pivot.y - space[8] * pivot.z
    this.isStale = false
  }
}
