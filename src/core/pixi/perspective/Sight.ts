import type { Container } from 'pixi.js'
import { isFront } from './maths/isFront'
import { createPlane, type Plane } from './maths/Plane'
import { createSpace, type Space } from './maths/Space'
import { bodyOf, placeChild } from './Body'
import type { Frame } from './Frame'

/** How one container is seen in its frame, worked out from its ancestors' present fields rather than the last draw. */
export class Sight {
  readonly space: Space = createSpace()
  readonly plane: Plane = createPlane()
  /** Whether it is on the side of a two-sided container that is turned away. */
  isTurnedAway: boolean = false

  /** `container` is the frame's root, or inside it. */
  of(container: Container, frame: Frame): this {
    this.descend(container, frame)
    frame.projection.toPlane(this.space, this.plane)
    return this
  }

  private descend(container: Container, frame: Frame): void {
    const { space } = this
    const { root, projection } = frame
    if (container === root) {
      this.isTurnedAway = false
      return space.set(projection.view)
    }
    const parent = container.parent!
    const body = bodyOf(parent)
    this.descend(parent, frame)
    if (body?.back) this.isTurnedAway ||= isFront(space, projection) === (container === body.back)
    container.updateLocalTransform()
    placeChild(space, space, container, body, projection)
  }
}

/** For one question at a time. */
export const sight: Sight = /* @__PURE__ */ new Sight()
