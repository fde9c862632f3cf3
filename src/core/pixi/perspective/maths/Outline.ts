import { type Plane, rowAt, W, X, Y, Z } from './Plane'

/** A rectangle by its edges, as in Pixi's `Bounds`. */
export interface Box {
  minX: number
  minY: number
  maxX: number
  maxY: number
}

/** Stands for no limit, and is small enough to compute with. */
export const EVERYWHERE: Readonly<Box> = { minX: -1e6, minY: -1e6, maxX: 1e6, maxY: 1e6 }

/** A bit for each side of the view that a point is beyond. A point that is not finite is beyond all. */
function sidesBeyond(plane: Plane, x: number, y: number, view: Box): number {
  const w = rowAt(plane, W, x, y)
  const px = rowAt(plane, X, x, y)
  const py = rowAt(plane, Y, x, y)
  const z = rowAt(plane, Z, x, y)
  return (
    (px >= view.minX * w ? 0 : 1) |
    (px <= view.maxX * w ? 0 : 2) |
    (py >= view.minY * w ? 0 : 4) |
    (py <= view.maxY * w ? 0 : 8) |
    (z >= -w ? 0 : 16) |
    (z <= w ? 0 : 32)
  )
}

export const isInView = (plane: Plane, x: number, y: number, view: Box): boolean => !sidesBeyond(plane, x, y, view)

/** Whether all of a rectangle of a sheet is beyond one side of the view. */
export function isOutOfView(plane: Plane, { minX, minY, maxX, maxY }: Box, view: Box): boolean {
  const sides = sidesBeyond(plane, minX, minY, view)
  return (
    sides !== 0 &&
    (sides &
      sidesBeyond(plane, maxX, minY, view) &
      sidesBeyond(plane, maxX, maxY, view) &
      sidesBeyond(plane, minX, maxY, view)) !==
      0
  )
}

/** The part of a sheet's rectangle that is in view: a convex polygon in the sheet's coordinates. */
export class Outline {
  count: number = 0
  /** Each of six cuts adds at most one corner. */
  points: Float64Array = new Float64Array(24)
  private spare: Float64Array = new Float64Array(24)

  /** Returns whether anything is left. */
  clip(plane: Plane, box: Box, view: Box): boolean {
    for (let i = 0; i < 4; i++) {
      this.points[2 * i] = i === 1 || i === 2 ? box.maxX : box.minX
      this.points[2 * i + 1] = i < 2 ? box.minY : box.maxY
    }
    this.count = 4
    this.cut(plane, Z, 1, 1)
    this.cut(plane, Z, -1, 1)
    this.cut(plane, X, 1, -view.minX)
    this.cut(plane, X, -1, view.maxX)
    this.cut(plane, Y, 1, -view.minY)
    this.cut(plane, Y, -1, view.maxY)
    return this.count > 2
  }

  /** Keeps the side where `sign × row + weight × W` is not negative. */
  private cut(plane: Plane, row: number, sign: number, weight: number): void {
    const { points, spare, count } = this
    let kept = 0
    for (let i = 0; i < count; i++) {
      const x = points[2 * i]!
      const y = points[2 * i + 1]!
      const nextX = points[((i + 1) % count) * 2]!
      const nextY = points[((i + 1) % count) * 2 + 1]!
      const here = sign * rowAt(plane, row, x, y) + weight * rowAt(plane, W, x, y)
      const next = sign * rowAt(plane, row, nextX, nextY) + weight * rowAt(plane, W, nextX, nextY)
      if (here >= 0) {
        spare[kept++] = x
        spare[kept++] = y
      }
      if (here * next < 0) {
        spare[kept++] = x + ((nextX - x) * here) / (here - next)
        spare[kept++] = y + ((nextY - y) * here) / (here - next)
      }
    }
    this.count = kept / 2
    this.points = spare
    this.spare = points
  }
}
