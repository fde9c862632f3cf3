import { Point3D } from './Point3D'
import type { Affine2D, Space } from './Space'

// Where each field is among a pose's numbers, after the twelve of its space.
const POSITION = 12
const EULER = 15
const SCALE = 18
const PIVOT = 21
const FLAT = 24

/** The 3D fields of a container or a camera, and the transform that they make inside its 2D one. */
export class Pose {
  /** In one block, as drawing many objects is bound by cache misses. */
  private readonly numbers: Float64Array = new Float64Array(30)
  readonly position3d: Point3D = new Point3D('position3d', 0, this.numbers, POSITION, this)
  readonly euler: Point3D = new Point3D('euler', 0, this.numbers, EULER, this)
  readonly scale3d: Point3D = new Point3D('scale3d', 1, this.numbers, SCALE, this)
  readonly pivot3d: Point3D = new Point3D('pivot3d', 0, this.numbers, PIVOT, this)
  private isStale: boolean = true

  constructor() {
    this.numbers[FLAT] = this.numbers[FLAT + 3] = 1
  }

  /**
   * About the pivot: scale, then roll (z), pitch (x) and yaw (y); then the 2D transform. Other numbers follow its
   * twelve.
   */
  get space(): Space {
    if (this.isStale) this.compute()
    return this.numbers
  }

  get pivotX(): number {
    return this.numbers[PIVOT]!
  }

  setFlat({ a, b, c, d, tx, ty }: Affine2D): void {
    const { numbers: n } = this
    n[FLAT] = a
    n[FLAT + 2] = c
    n[FLAT + 4] = tx
    n[FLAT + 1] = b
    n[FLAT + 3] = d
    n[FLAT + 5] = ty
    this.isStale = true
  }

  changed(): void {
    this.isStale = true
  }

  private compute(): void {
    const { numbers: n } = this
    // Most things turn about one axis.
    const sx = n[EULER]! && Math.sin(n[EULER]!)
    const cx = n[EULER] ? Math.cos(n[EULER]) : 1
    const sy = n[EULER + 1]! && Math.sin(n[EULER + 1]!)
    const cy = n[EULER + 1] ? Math.cos(n[EULER + 1]!) : 1
    const sz = n[EULER + 2]! && Math.sin(n[EULER + 2]!)
    const cz = n[EULER + 2] ? Math.cos(n[EULER + 2]!) : 1
    n[0] = (cy * cz + sy * sx * sz) * n[SCALE]!
    n[1] = cx * sz * n[SCALE]!
    n[2] = (cy * sx * sz - sy * cz) * n[SCALE]!
    n[3] = (sy * sx * cz - cy * sz) * n[SCALE + 1]!
    n[4] = cx * cz * n[SCALE + 1]!
    n[5] = (cy * sx * cz + sy * sz) * n[SCALE + 1]!
    n[6] = sy * cx * n[SCALE + 2]!
    n[7] = -sx * n[SCALE + 2]!
    n[8] = cy * cx * n[SCALE + 2]!
    for (let i = 0; i < 3; i++)
      n[9 + i] = n[POSITION + i]! - n[i]! * n[PIVOT]! - n[3 + i]! * n[PIVOT + 1]! - n[6 + i]! * n[PIVOT + 2]!
    for (let axis = 0; axis < 12; axis += 3) {
      const x = n[axis]!
      n[axis] = n[FLAT]! * x + n[FLAT + 2]! * n[axis + 1]!
      n[axis + 1] = n[FLAT + 1]! * x + n[FLAT + 3]! * n[axis + 1]!
    }
    n[9]! += n[FLAT + 4]!
    n[10]! += n[FLAT + 5]!
    this.isStale = false
  }
}
