import { type Line, Object3D, type Points } from 'three'
import { inherits } from './inherits'

/** Whether an object is points or a line with three's own `raycast`. */
export function usesThreshold(object: Object3D): object is Points | Line {
  return ((object as Points).isPoints || (object as Line).isLine) === true && inherits(object, 'raycast', Object3D)
}
