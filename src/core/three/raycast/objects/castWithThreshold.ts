import {
  type Intersection,
  type Line,
  type LineLoop,
  type LineSegments,
  type Points,
  type Raycaster,
  Sphere,
} from 'three'
import { raycastRange } from '../../internals/raycastRange'
import { primitiveTrees } from '../trees/primitiveTrees'
import { countElements } from './countElements'
import { toLocalRay } from './toLocalRay'

const MIN_ELEMENTS = 4000
/** Each run repeats three's set-up, which costs about as much as testing this many primitives. */
const MAX_GAP = 8

const found: number[] = []
const sphere = /* @__PURE__ */ new Sphere()

/** Has three cast at each run of found primitives. */
function castRuns(
  object: Points | Line,
  corners: number,
  step: number,
  raycaster: Raycaster,
  hits: Intersection[],
): void {
  const { start, count } = object.geometry.drawRange
  const drawRange = { start: 0, count: 0 }
  for (let i = 0; i < found.length; i++) {
    drawRange.start = Math.max(start, found[i]! * step)
    while (i + 1 < found.length && found[i + 1]! - found[i]! <= MAX_GAP) i++
    drawRange.count = Math.min(start + count, found[i]! * step + corners) - drawRange.start
    if (drawRange.count > 0) raycastRange(object, drawRange, raycaster, hits)
  }
}

/** Casts at points or lines, which are hit within the raycaster's threshold. */
export function castWithThreshold(object: Points | Line, raycaster: Raycaster, hits: Intersection[]): void {
  const { geometry, scale } = object
  const count = countElements(geometry)
  const step = (object as LineSegments).isLineSegments ? 2 : 1
  // A loop's closing segment, and segments that begin at an odd element, are in no tree.
  if (count < MIN_ELEMENTS || (object as LineLoop).isLineLoop || geometry.drawRange.start % step !== 0)
    return object.raycast(raycaster, hits)

  const { isPoints } = object as Points
  const { threshold } = isPoints ? raycaster.params.Points : raycaster.params.Line
  if (!geometry.boundingSphere) geometry.computeBoundingSphere()
  sphere.copy(geometry.boundingSphere!).applyMatrix4(object.matrixWorld).radius += threshold
  if (!raycaster.ray.intersectsSphere(sphere)) return

  const tree = primitiveTrees[isPoints ? 'points' : step === 2 ? 'segments' : 'strip'].get(geometry, count)
  if (!tree) return object.raycast(raycaster, hits)
  found.length = 0
  tree.collect(toLocalRay(raycaster, object), Math.abs((threshold * 3) / (scale.x + scale.y + scale.z)), found)
  if (found.length) castRuns(object, isPoints ? 1 : 2, step, raycaster, hits)
}
