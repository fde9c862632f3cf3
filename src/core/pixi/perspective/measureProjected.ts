import type { Bounds, Container, ViewContainer } from 'pixi.js'
import { countsForBounds, viewKind } from '../internals/containers'
import { type Box, EVERYWHERE, Outline } from './maths/Outline'
import { project } from './maths/Plane'
import { type ProjectionRoot, ownProjectionRoot } from './ProjectionRoot'
import { viewTransform } from './ViewTransform'

const outline = /* @__PURE__ */ new Outline()
const corner = { x: 0, y: 0 }
const area: Box = { minX: 0, minY: 0, maxX: 0, maxY: 0 }

/** What a container itself covers; nothing for one that only has children. */
function boxOf(container: Container, frame: ProjectionRoot): Box | undefined {
  const given = container === frame.root ? undefined : container.boundsArea
  if (!given) return viewKind(container) ? (container as ViewContainer).bounds : undefined
  area.minX = given.left
  area.minY = given.top
  area.maxX = given.right
  area.maxY = given.bottom
  return area
}

/** Adds to `out` where a container and all in it show, in the coordinates in which the frame lays its picture out. */
export function measureProjected(container: Container, frame: ProjectionRoot, out: Bounds): void {
  if (!countsForBounds(container)) return
  const box = boxOf(container, frame)
  if (box && box.maxX > box.minX) {
    const { plane, isTurnedAway } = viewTransform.of(container, frame)
    const count = !isTurnedAway && outline.clip(plane, box, EVERYWHERE) ? outline.count : 0
    for (let i = 0; i < count; i++) {
      project(plane, outline.points[2 * i]!, outline.points[2 * i + 1]!, corner)
      const { x, y } = frame.projection.warp?.bend(corner.x, corner.y, corner) ?? corner
      if (Number.isFinite(x + y)) out.addFrame(x, y, x, y)
    }
  }
  if (container !== frame.root && (box === area || ownProjectionRoot(container))) return
  for (let i = 0; i < container.children.length; i++) measureProjected(container.children[i]!, frame, out)
}
