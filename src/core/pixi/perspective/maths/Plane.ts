import type { Point2D } from '../../viewport/Rect'

/**
 * How a flat sheet is seen: four rows (X, Y, Z, W), each the factors of a point's x, y and 1. The point shows at
 * (X / W, Y / W), and lies between the near and far planes while -W ≤ Z ≤ W, as in WebGL's clip space.
 */
export type Plane = Float64Array

export const X = 0
export const Y = 3
export const Z = 6
export const W = 9

export const createPlane = (): Plane => new Float64Array(12)

export const rowAt = (plane: Plane, row: number, x: number, y: number): number =>
  plane[row]! * x + plane[row + 1]! * y + plane[row + 2]!

/** Where a point of the sheet shows. NaN if it is behind the viewer. */
export function project<Out extends Point2D>(plane: Plane, x: number, y: number, out: Out): Out {
  const w = rowAt(plane, W, x, y)
  out.x = w > 0 ? rowAt(plane, X, x, y) / w : NaN
  out.y = w > 0 ? rowAt(plane, Y, x, y) / w : NaN
  return out
}

/** The point of the sheet that shows at a place. NaN if there is none: beyond its horizon, or if it is seen edge-on. */
export function unproject<Out extends Point2D>(plane: Plane, x: number, y: number, out: Out): Out {
  const a = plane[X]! - x * plane[W]!
  const b = plane[X + 1]! - x * plane[W + 1]!
  const c = plane[Y]! - y * plane[W]!
  const d = plane[Y + 1]! - y * plane[W + 1]!
  const e = x * plane[W + 2]! - plane[X + 2]!
  const f = y * plane[W + 2]! - plane[Y + 2]!
  const u = (e * d - b * f) / (a * d - b * c)
  const v = (a * f - e * c) / (a * d - b * c)
  const isReal = Number.isFinite(u + v) && rowAt(plane, W, u, v) > 0
  out.x = isReal ? u : NaN
  out.y = isReal ? v : NaN
  return out
}

/** How long a unit along the sheet's x axis (0) or y axis (1) looks at a point. */
export function magnification(plane: Plane, axis: 0 | 1, x: number, y: number): number {
  const w = rowAt(plane, W, x, y)
  const dx = plane[X + axis]! - (rowAt(plane, X, x, y) / w) * plane[W + axis]!
  const dy = plane[Y + axis]! - (rowAt(plane, Y, x, y) / w) * plane[W + axis]!
  return Math.sqrt(dx * dx + dy * dy) / w
}
