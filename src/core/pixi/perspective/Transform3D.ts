import type { Container } from 'pixi.js'
import type { Point2D } from '../viewport/Rect'
import { changeCount, markChanged } from '../internals/containers'
import { Pose } from './maths/Pose'
import type { Projection } from './maths/Projection'
import { append, append2D, type Space, turnOver } from './maths/Space'
import { type BillboardMode, applyBillboard } from './maths/applyBillboard'
import { DepthOrder } from './DepthOrder'
import { ownProjectionRoot } from './ProjectionRoot'

export const transformKey: unique symbol = /* @__PURE__ */ Symbol('transform3D')

/** The 3D side of a container, if it has one. */
export const transformOf = (container: Container): Transform3D | undefined =>
  (container as { [transformKey]?: Transform3D })[transformKey]

/** A camera's transform moves its view, not its picture. */
function placingTransform(child: Container): Transform3D | undefined {
  return child.isRenderGroup && ownProjectionRoot(child) ? undefined : transformOf(child)
}

/** What a 3D container or a camera has beyond a plain container. */
export class Transform3D extends Pose {
  billboard: BillboardMode | undefined = undefined
  /** The child that shows in place of the others from behind. */
  back: Container | undefined = undefined
  order: DepthOrder | undefined = undefined
  /** Pixi's count of changes to the container, when its 2D transform was last read. */
  private tick: number = 0

  constructor(private readonly container: Container) {
    super()
  }

  /** Its space in its parent's. */
  get localSpace(): Space {
    const { container } = this
    if (this.tick !== changeCount(container)) {
      this.tick = changeCount(container)
      container.updateLocalTransform()
      this.setFlat(container.localTransform)
    }
    return this.space
  }

  override changed(): void {
    super.changed()
    markChanged(this.container)
  }

  setSorted(isSorted: boolean): void {
    if (isSorted === !!this.order) return
    this.order?.restore()
    this.order = isSorted ? new DepthOrder(this.container, depthIn) : undefined
    markChanged(this.container)
  }
}

/**
 * A child's space, from its parent's: `out`, which may be `parent`, or `parent` itself if they are the same. Its
 * `localTransform` must be up to date.
 */
export function placeChild(
  out: Space,
  parent: Space,
  child: Container,
  parentTransform: Transform3D | undefined,
  projection: Projection,
): Space {
  const transform3D = placingTransform(child)
  if (parentTransform?.back === child) {
    turnOver(out, parent, parentTransform.pivotX)
    parent = out
  }
  // A container that was never changed is at its parent's origin.
  if (!transform3D && !changeCount(child)) return parent
  if (!transform3D) append2D(out, parent, child.localTransform)
  else if (transform3D.billboard)
    applyBillboard(
      out,
      parent,
      child.localTransform,
      child.position as Point2D,
      transform3D,
      transform3D.billboard,
      projection,
    )
  else append(out, parent, transform3D.localSpace)
  return out
}

/** The view's z at a child's pivot, which is the point that its own turning does not move. */
export function depthIn(parent: Space, child: Container): number {
  const position = placingTransform(child)?.position3d
  let { x, y } = child.position
  if (!position) return parent[2]! * x + parent[5]! * y + parent[11]!
  const { a, b, c, d } = child.localTransform
  x += a * position.x + c * position.y
  y += b * position.x + d * position.y
  return parent[2]! * x + parent[5]! * y + parent[8]! * position.z + parent[11]!
}
