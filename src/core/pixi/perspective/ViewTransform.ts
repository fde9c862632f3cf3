import type { Container } from 'pixi.js'
import { isFront } from './maths/isFront'
import { createPlane, type Plane } from './maths/Plane'
import { createSpace, type Space } from './maths/Space'
import { transformOf, placeChild } from './Transform3D'
import type { ProjectionRoot } from './ProjectionRoot'

/**
 * How one container is seen through its projection, worked out from its ancestors' present fields rather than the last
 * draw.
 */
export class ViewTransform {
  readonly space: Space = createSpace()
  readonly plane: Plane = createPlane()
  /** Whether it is on the side of a two-sided container that is turned away. */
  isTurnedAway: boolean = false

  /** `container` is the frame's root, or inside it. */
  of(container: Container, frame: ProjectionRoot): this {
    this.descend(container, frame)
    frame.projection.toPlane(this.space, this.plane)
    return this
  }

  private descend(container: Container, frame: ProjectionRoot): void {
    const { space } = this
    const { root, projection } = frame
    if (container === root) {
      this.isTurnedAway = false
      return space.set(projection.view)
    }
    const parent = container.parent!
    const transform3D = transformOf(parent)
    this.descend(parent, frame)
    if (transform3D?.back) this.isTurnedAway ||= isFront(space, projection) === (container === transform3D.back)
    container.updateLocalTransform()
    placeChild(space, space, container, transform3D, projection)
  }
}

/** For one question at a time. */
export const viewTransform: ViewTransform = /* @__PURE__ */ new ViewTransform()
