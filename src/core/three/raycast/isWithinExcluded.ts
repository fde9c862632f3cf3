import type { Object3D } from 'three'
import { isExcluded } from './isExcluded'

/** Whether an object or any of its ancestors is kept out of casts. */
export function isWithinExcluded(object: Object3D | null): boolean {
  for (let next = object; next; next = next.parent) {
    if (isExcluded(next)) return true
  }
  return false
}
