import type { ColorRepresentation, EulerOrder, Vector3Like, Vector4Like } from 'three'

/** One copy. It may carry any other data of yours, which comes back with its events. */
export interface InstanceItem {
  /** Where it is, in the space of the `Instances`. */
  position: readonly number[] | Vector3Like
  /** Euler angles in radians, or a quaternion as four numbers. */
  rotation?: readonly number[] | readonly [number, number, number, EulerOrder] | Vector3Like | Vector4Like
  /** @default 1 */
  scale?: readonly number[] | Vector3Like | number
  /** Multiplies the material's colour. @default white */
  color?: ColorRepresentation | readonly number[]
}

/** Copies as flat arrays, for data that changes on each frame. */
export interface InstanceArrays {
  /** x, y, z for each copy. */
  positions?: ArrayLike<number>
  /** Three Euler angles, or a quaternion's four numbers, for each copy. */
  rotations?: ArrayLike<number>
  /** One number, or three, for each copy. */
  scales?: ArrayLike<number>
  /** A column-major 4 × 4 matrix for each copy, in place of the three above. */
  matrices?: ArrayLike<number>
  /** Linear r, g, b from 0 to 1 for each copy. */
  colors?: ArrayLike<number>
}
