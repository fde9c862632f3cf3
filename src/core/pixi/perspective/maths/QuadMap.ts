import type { Point2D, Rect } from '../../viewport/Rect'
import { createPlane, type Plane, W, X, Y } from './Plane'
import type { Projection } from './Projection'
import { createSpace, type Space } from './Space'

/** Top left, top right, bottom right and bottom left. */
export type Corners = readonly [Point2D, Point2D, Point2D, Point2D]

/** A turn this small, for its edges' lengths, counts as straight. */
const STRAIGHT = 1e-9

/** Which way the outline turns at `b`: 1, -1, or 0 if it does not. */
function turnAt(a: Point2D, b: Point2D, c: Point2D): number {
  const cross = (b.x - a.x) * (c.y - b.y) - (b.y - a.y) * (c.x - b.x)
  const size = Math.abs(b.x - a.x) + Math.abs(b.y - a.y) + Math.abs(c.x - b.x) + Math.abs(c.y - b.y)
  return Math.abs(cross) > STRAIGHT * size * size ? Math.sign(cross) : 0
}

/** Maps a sheet onto four corners, or towards vanishing points. A degenerate one maps every point to NaN. */
export class QuadMap implements Projection {
  readonly view: Space = createSpace()
  readonly focus: number = 0
  readonly hasDepth: boolean = false
  warp: QuadMap | undefined
  private readonly rows: Plane = createPlane()
  readonly source: Rect = { x: 0, y: 0, width: 1, height: 1 }
  private corners: Corners | undefined

  constructor() {
    this.setVanishing(undefined, undefined)
  }

  /** Keeps the origin and its scale. Each axis runs towards its point, or as it did if it has none. */
  setVanishing(forX: Point2D | null | undefined, forY: Point2D | null | undefined): void {
    const { rows } = this
    this.warp = undefined
    rows.fill(0)
    rows[X] = rows[Y + 1] = rows[W + 2] = 1
    for (let axis = 0; axis < 2; axis++) {
      const point = axis ? forY : forX
      if (!point) continue
      // Signed, so that the content is not mirrored by a point on its negative side.
      const distance = Math.sqrt(point.x ** 2 + point.y ** 2) * ((axis ? point.y : point.x) < 0 ? -1 : 1)
      rows[X + axis] = point.x / distance
      rows[Y + axis] = point.y / distance
      rows[W + axis] = 1 / distance
    }
    if (!(Math.abs(rows[X]! * rows[Y + 1]! - rows[X + 1]! * rows[Y]!) > STRAIGHT)) rows.fill(NaN)
  }

  setCorners(corners: Corners, { x, y, width, height }: Rect, isBilinear: boolean): void {
    const { rows, source } = this
    const { 0: a, 1: b, 2: c, 3: d } = corners
    const turns = turnAt(d, a, b) + turnAt(a, b, c) + turnAt(b, c, d) + turnAt(c, d, a)
    const hasArea = turnAt(d, a, b) || turnAt(a, b, c) || turnAt(b, c, d) || turnAt(c, d, a)
    this.setVanishing(undefined, undefined)
    // No view of a flat rectangle is concave or crossed.
    if (!(width > 0 && height > 0) || (isBilinear ? !hasArea : Math.abs(turns) < 4)) return void rows.fill(NaN)
    source.x = x
    source.y = y
    source.width = width
    source.height = height
    this.corners = corners
    if (isBilinear) return void (this.warp = this)

    const twistX = a.x - b.x + c.x - d.x
    const twistY = a.y - b.y + c.y - d.y
    const area = (b.x - c.x) * (d.y - c.y) - (d.x - c.x) * (b.y - c.y)
    const g = (twistX * (d.y - c.y) - (d.x - c.x) * twistY) / area
    const h = ((b.x - c.x) * twistY - twistX * (b.y - c.y)) / area
    this.setRow(X, b.x - a.x + g * b.x, d.x - a.x + h * d.x, a.x)
    this.setRow(Y, b.y - a.y + g * b.y, d.y - a.y + h * d.y, a.y)
    this.setRow(W, g, h, 1)
  }

  toPlane(space: Space, out: Plane): void {
    const { rows } = this
    for (let row = 0; row < 12; row += 3) {
      out[row] = rows[row]! * space[0]! + rows[row + 1]! * space[1]!
      out[row + 1] = rows[row]! * space[3]! + rows[row + 1]! * space[4]!
      out[row + 2] = rows[row]! * space[9]! + rows[row + 1]! * space[10]! + rows[row + 2]!
    }
  }

  /** The bilinear mapping. */
  bend<Out extends Point2D>(x: number, y: number, out: Out): Out {
    const { 0: a, 1: b, 2: c, 3: d } = this.corners!
    const u = (x - this.source.x) / this.source.width
    const v = (y - this.source.y) / this.source.height
    out.x = (a.x * (1 - u) + b.x * u) * (1 - v) + (d.x * (1 - u) + c.x * u) * v
    out.y = (a.y * (1 - u) + b.y * u) * (1 - v) + (d.y * (1 - u) + c.y * u) * v
    return out
  }

  /** Its inverse: of two solutions the one nearer the middle, and NaN if there is none. */
  unbend<Out extends Point2D>(x: number, y: number, out: Out): Out {
    const { 0: a, 1: b, 2: c, 3: d } = this.corners!
    const twistX = a.x - b.x + c.x - d.x
    const twistY = a.y - b.y + c.y - d.y
    const square = twistX * (d.y - a.y) - twistY * (d.x - a.x)
    const linear = (b.x - a.x) * (d.y - a.y) - (b.y - a.y) * (d.x - a.x) + (x - a.x) * twistY - (y - a.y) * twistX
    const constant = (x - a.x) * (b.y - a.y) - (y - a.y) * (b.x - a.x)
    // This form of the roots stays exact as the quad nears a parallelogram, where `square` vanishes.
    const q = -(linear + (linear < 0 ? -1 : 1) * Math.sqrt(linear * linear - 4 * square * constant)) / 2
    let nearest = Infinity
    out.x = out.y = NaN
    for (let root = 0; root < 2; root++) {
      const v = root ? q / square : constant / q
      const acrossX = b.x - a.x + twistX * v
      const acrossY = b.y - a.y + twistY * v
      const u =
        ((x - a.x - (d.x - a.x) * v) * acrossX + (y - a.y - (d.y - a.y) * v) * acrossY) /
        (acrossX * acrossX + acrossY * acrossY)
      const distance = Math.max(Math.abs(u - 0.5), Math.abs(v - 0.5))
      if (!(distance < nearest)) continue
      nearest = distance
      out.x = this.source.x + u * this.source.width
      out.y = this.source.y + v * this.source.height
    }
    return out
  }

  /** From factors for the unit square to factors for the source rectangle. */
  private setRow(row: number, perU: number, perV: number, constant: number): void {
    const { rows, source } = this
    rows[row] = perU / source.width
    rows[row + 1] = perV / source.height
    rows[row + 2] = constant - rows[row]! * source.x - rows[row + 1]! * source.y
  }
}
