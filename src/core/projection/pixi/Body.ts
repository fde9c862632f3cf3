import type { Container } from 'pixi.js'
import type { Point2D } from '../../camera2d/Rect'
import { Pose } from '../maths/Pose'
import type { Projection } from '../maths/Projection'
import { append, append2D, type Space, turnOver } from '../maths/Space'
import { type Billboard, standUp } from '../maths/standUp'
import { DepthOrder } from './DepthOrder'

export const bodyKey: unique symbol = /* @__PURE__ */ Symbol('body')

/** The 3D side of a container, if it has one. */
export const bodyOf = (container: Container): Body | undefined => (container as { [bodyKey]?: Body })[bodyKey]

/** Tells Pixi's caches, and a canvas that looks for changes, of one that they cannot see. */
export function markChanged(container: Container): void {
  const group = container.renderGroup ?? container.parentRenderGroup
  container._didViewChangeTick++
  if (group) group.structureDidChange = true
}

/** What a 3D container or a camera has beyond a plain container. */
export class Body {
  readonly pose: Pose
  billboard: Billboard | undefined = undefined
  /** The child that shows in place of the others from behind. */
  back: Container | undefined = undefined
  order: DepthOrder | undefined = undefined

  constructor(private readonly container: Container) {
    this.pose = new Pose(() => markChanged(container))
  }

  setSorted(isSorted: boolean): void {
    if (isSorted === !!this.order) return
    this.order?.restore()
    this.order = isSorted ? new DepthOrder(this.container, depthIn) : undefined
    markChanged(this.container)
  }
}

/** Sets `out` to a child's space, from its parent's, which may be `out`. Its `localTransform` must be up to date. */
export function placeChild(out: Space, parent: Space, child: Container, parentBody: Body | undefined, projection: Projection): void {
  // A camera's pose moves its view, not its picture.
  const body = child.renderGroup ? undefined : bodyOf(child)
  if (parentBody?.back === child) {
    out.set(parent)
    turnOver(parent = out, parentBody.pose.pivot3d.x)
  }
  if (body?.billboard) return standUp(out, parent, child.localTransform, child.position as Point2D, body.pose, body.billboard, projection)
  append2D(out, parent, child.localTransform)
  if (body) append(out, body.pose.space)
}

/** The view's z at a child's pivot, which is the point that its own turning does not move. */
export function depthIn(parent: Space, child: Container): number {
  const position = child.renderGroup ? undefined : bodyOf(child)?.pose.position3d
  let { x, y } = child.position
  if (!position) return parent[2]! * x + parent[5]! * y + parent[11]!
  const { a, b, c, d } = child.localTransform
  x += a * position.x + c * position.y
  y += b * position.x + d * position.y
  return parent[2]! * x + parent[5]! * y + parent[8]! * position.z + parent[11]!
}
