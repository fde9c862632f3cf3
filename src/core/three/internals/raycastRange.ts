import type { Intersection, Line, LineSegments, Points, Raycaster } from 'three'

/**
 * Has three cast at a range of the elements of points or a line, and leaves the object and its geometry untouched. The
 * stand-in has just what their `raycast` reads.
 */
export function raycastRange(
  object: Points | Line,
  drawRange: { start: number; count: number },
  raycaster: Raycaster,
  hits: Intersection[],
): void {
  const {
    geometry: { index, attributes, boundingSphere },
    matrixWorld,
    scale,
    isLineSegments,
  } = object as LineSegments
  const standIn = { geometry: { index, attributes, boundingSphere, drawRange }, matrixWorld, scale, isLineSegments }
  const first = hits.length
  object.raycast.call(standIn, raycaster, hits)
  for (let i = first; i < hits.length; i++) hits[i]!.object = object
}
