import type { ColorRepresentation, Vector3Like } from 'three'

/** Where a wide line runs. */
export interface LinePath {
  /** `[x, y, z]` or `{ x, y, z }` for each point, or one flat array. With fewer than two, nothing shows. */
  points: readonly (readonly number[] | Vector3Like)[] | ArrayLike<number> | null | undefined
  /** A colour for each point, or a `Float32Array` of linear r, g, b. They multiply `color`. */
  colors?: readonly (ColorRepresentation | readonly number[])[] | Float32Array
  /** Joins the last point to the first. @default false */
  closed?: boolean
  /** Joins the points two by two, as separate strokes. @default false */
  segments?: boolean
}

/** How a wide line looks. */
export interface LineLook {
  /** @default 'white' */
  color?: ColorRepresentation | readonly number[]
  /** In CSS pixels, or in world units with `worldUnits`. @default 2 */
  width?: number
  /** Makes the width shrink with distance, like a rope's. @default false */
  worldUnits?: boolean
  /** @default 1 */
  opacity?: number
  /** @default false */
  dashed?: boolean
  /** In the line's own units. @default 0.2 */
  dashSize?: number
  /** @default `dashSize` */
  gapSize?: number
  /** Moves the dashes along the line. @default 0 */
  dashOffset?: number
  /** Off, nothing hides the line. @default true */
  depthTest?: boolean
}
