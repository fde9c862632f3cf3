import { type Line, Object3D, type Points } from 'three'
import { inherits } from './inherits'

/** Remembered, because walking the prototypes of each line costs more than casting at it. */
let lineRaycast: unknown
let pointsRaycast: unknown

/** Whether an object is points or a line with three's own `raycast`. */
export function usesThreshold(object: Object3D): object is Points | Line {
  const { raycast } = object
  if (raycast === lineRaycast || raycast === pointsRaycast) return true
  const { isLine } = object as Line
  if (!(isLine || (object as Points).isPoints) || !inherits(object, 'raycast', Object3D)) return false
  if (isLine) lineRaycast = raycast
  else pointsRaycast = raycast
  return true
}
