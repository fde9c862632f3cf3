import type { Container } from 'pixi.js'
import type { Point2D } from '../viewport/Rect'
import { project, rowAt, unproject, W, Z } from './maths/Plane'
import { projectionRootOf } from './ProjectionRoot'
import { viewTransform } from './ViewTransform'

/** Moves a point from a container's coordinates to the stage's, through any projections on the way. */
export function mapToGlobal(container: Container, point: Point2D): void {
  const frame = projectionRootOf(container)
  if (!frame) return void container.toGlobal(point, point)
  const { root, projection } = frame
  frame.refresh()
  project(viewTransform.of(container, frame).plane, point.x, point.y, point)
  projection.warp?.bend(point.x, point.y, point)
  root.updateLocalTransform()
  root.localTransform.apply(point, point)
  if (root.parent) mapToGlobal(root.parent, point)
}

/**
 * The inverse, which gives NaN where the container's plane does not show. For a pointer, the same goes for a side that
 * is turned away and for what the near and far planes cut off.
 */
export function mapToLocal(container: Container, point: Point2D, isPointer: boolean): void {
  const frame = projectionRootOf(container)
  if (!frame) return void container.toLocal(point, undefined, point)
  const { root, projection } = frame
  if (root.parent) mapToLocal(root.parent, point, isPointer)
  // A pointer aims at what was drawn, and a hit test asks once for each object.
  if (!isPointer) frame.refresh()
  root.updateLocalTransform()
  root.localTransform.applyInverse(point, point)
  projection.warp?.unbend(point.x, point.y, point)
  const { plane, isTurnedAway } = viewTransform.of(container, frame)
  const { x, y } = unproject(plane, point.x, point.y, point)
  if (isPointer && (isTurnedAway || Math.abs(rowAt(plane, Z, x, y)) > rowAt(plane, W, x, y))) point.x = point.y = NaN
}
