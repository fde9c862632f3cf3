/** Pieces into which a smooth path's stretch between two points is cut. */
const PIECES = 32

export interface PathPoint {
  x: number
  y: number
  z: number
}

function catmullRom(a: number, b: number, c: number, d: number, t: number): number {
  return b + (t * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a)))) / 2
}

function smoothen(points: PathPoint[], isClosed: boolean): PathPoint[] {
  const last = points.length - 1
  // A closed path ends with its first point again.
  const at = (index: number): PathPoint =>
    points[isClosed ? (index + last) % last : Math.min(last, Math.max(0, index))]!
  const cut = Array.from({ length: last * PIECES }, (_, piece) => {
    const i = Math.floor(piece / PIECES)
    const along = (axis: keyof PathPoint): number =>
      catmullRom(at(i - 1)[axis], at(i)[axis], at(i + 1)[axis], at(i + 2)[axis], (piece % PIECES) / PIECES)
    return { x: along('x'), y: along('y'), z: along('z') }
  })
  return [...cut, points[last]!]
}

/** A path through points, measured so that it can be followed at a steady speed. */
export class Polyline {
  private readonly points: PathPoint[]
  /** From the start to each point. */
  private readonly distances: number[] = [0]

  constructor(given: PathPoint[], isSmooth: boolean, isClosed: boolean) {
    const corners = isClosed ? [...given, given[0]!] : given
    const points = (this.points = isSmooth ? smoothen(corners, isClosed) : corners)
    for (let i = 1; i < points.length; i++) {
      const [from, to] = [points[i - 1]!, points[i]!]
      this.distances.push(this.distances[i - 1]! + Math.hypot(to.x - from.x, to.y - from.y, to.z - from.z))
    }
  }

  /** The point at a share of the length. It has the signature of three's `Curve.getPointAt`. */
  getPointAt(share: number, out: PathPoint = { x: 0, y: 0, z: 0 }): PathPoint {
    const { points, distances } = this
    const distance = share * distances[points.length - 1]!
    let low = 0
    for (let high = points.length - 1; high - low > 1;) {
      const middle = (low + high) >> 1
      if (distances[middle]! <= distance) low = middle
      else high = middle
    }
    const from = points[low]!
    const to = points[low + 1]!
    const t = (distance - distances[low]!) / (distances[low + 1]! - distances[low]!) || 0
    out.x = from.x * (1 - t) + to.x * t
    out.y = from.y * (1 - t) + to.y * t
    out.z = from.z * (1 - t) + to.z * t
    return out
  }
}
