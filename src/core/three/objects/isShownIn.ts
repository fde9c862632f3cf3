import type { Object3D } from 'three'

/** Whether an object is in a scene, with itself and all above it visible. */
export function isShownIn(scene: Object3D, object: Object3D | null | undefined): boolean {
  for (; object?.visible; object = object.parent) if (object === scene) return true
  return false
}
