import type { Object3D } from 'three'

/** Whether an object keeps itself and all that is below it out of casts. */
export function isExcluded(object: Object3D): boolean {
  return (
    !object.visible ||
    object.userData.pickable === false ||
    object.type.endsWith('Helper') ||
    'isTransformControlsRoot' in object
  )
}
