import { type Plane, W, X, Y, Z } from './Plane'
import type { Projection } from './Projection'
import { createSpace, type Space } from './Space'

/** A viewer at z = -focus, for whom z = 0 is at its natural size. `near` and `far` are distances from the viewer. */
export class Lens implements Projection {
  readonly view: Space = createSpace()
  readonly warp: undefined = undefined
  focus: number = 400
  near: number = 10
  far: number = 10_000
  hasDepth: boolean = true

  toPlane(space: Space, out: Plane): void {
    const { focus, near, far, hasDepth } = this
    const slope = hasDepth ? (far + near) / (far - near) / focus : 2 / (far - near)
    for (let i = 0; i < 3; i++) {
      const axis = i === 2 ? 9 : 3 * i
      const distance = i === 2 ? space[11]! + focus : space[axis + 2]!
      out[X + i] = space[axis]!
      out[Y + i] = space[axis + 1]!
      out[Z + i] = slope * distance
      out[W + i] = hasDepth ? distance / focus : i === 2 ? 1 : 0
    }
    out[Z + 2]! -= (hasDepth ? (2 * far * near) / focus : far + near) / (far - near)
  }
}
