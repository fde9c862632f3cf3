import type { Euler, EulerOrder } from 'three'
import { isThreeBefore } from './revision'

const REVERSED: Record<EulerOrder, EulerOrder> = {
  XYZ: 'ZYX', XZY: 'YZX', YXZ: 'ZXY', YZX: 'XZY', ZXY: 'YXZ', ZYX: 'XYZ',
}

/**
 * Converts, in place, between a rotation and what a scene's `backgroundRotation` or `environmentRotation` must be for
 * it. three 0.183 inverts those by negating their angles, which also reverses their order.
 */
export function convertSceneRotation(rotation: Euler): Euler {
  if (isThreeBefore(184)) rotation.order = REVERSED[rotation.order]
  return rotation
}
