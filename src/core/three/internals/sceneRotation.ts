import type { Euler, EulerOrder } from 'three'
import { isThreeBefore } from './revision'

/**
 * Converts, in place, between a rotation and what a scene's `backgroundRotation` or `environmentRotation` must be for
 * it. three 0.183 inverts those by negating their angles, which also reverses their order.
 */
export function convertSceneRotation(rotation: Euler): Euler {
  if (isThreeBefore(184)) rotation.order = [...rotation.order].reverse().join('') as EulerOrder
  return rotation
}
