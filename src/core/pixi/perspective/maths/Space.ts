/** An affine 3D transform: its x, y and z axes and its origin, three numbers each. x is right, y down and z away. */
export type Space = Float64Array

/** A 2D transform, as in Pixi's `Matrix`. */
export interface Affine2D {
  a: number
  b: number
  c: number
  d: number
  tx: number
  ty: number
}

export const createSpace = (): Space => Float64Array.of(1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0)

/** Sets `out` to a 2D transform inside `parent`, which may be `out`. */
export function append2D(out: Space, parent: Space, { a, b, c, d, tx, ty }: Affine2D): void {
  for (let i = 0; i < 3; i++) {
    const x = parent[i]!
    const y = parent[3 + i]!
    out[i] = x * a + y * b
    out[3 + i] = x * c + y * d
    out[6 + i] = parent[6 + i]!
    out[9 + i] = x * tx + y * ty + parent[9 + i]!
  }
}

/** Sets `out` to `inner` inside `parent`, which may be `out`. */
export function append(out: Space, parent: Space, inner: Space): void {
  for (let i = 0; i < 3; i++) {
    const x = parent[i]!
    const y = parent[3 + i]!
    const z = parent[6 + i]!
    out[i] = x * inner[0]! + y * inner[1]! + z * inner[2]!
    out[3 + i] = x * inner[3]! + y * inner[4]! + z * inner[5]!
    out[6 + i] = x * inner[6]! + y * inner[7]! + z * inner[8]!
    out[9 + i] = x * inner[9]! + y * inner[10]! + z * inner[11]! + parent[9 + i]!
  }
}

/** Gives a space that is not finite if there is no inverse. */
export function invert(out: Space, space: Space): void {
  for (let row = 0; row < 3; row++) {
    const u = ((row + 1) % 3) * 3
    const v = ((row + 2) % 3) * 3
    for (let i = 0; i < 3; i++)
      out[3 * i + row] =
        space[u + ((i + 1) % 3)]! * space[v + ((i + 2) % 3)]! - space[u + ((i + 2) % 3)]! * space[v + ((i + 1) % 3)]!
  }
  const determinant = out[0]! * space[0]! + out[3]! * space[1]! + out[6]! * space[2]!
  for (let i = 0; i < 9; i++) out[i]! /= determinant
  for (let i = 0; i < 3; i++) out[9 + i] = -(out[i]! * space[9]! + out[3 + i]! * space[10]! + out[6 + i]! * space[11]!)
}

/** Sets `out` to `space`, which may be `out`, turned half round about its line `x = axisX`. */
export function turnOver(out: Space, space: Space, axisX: number): void {
  for (let i = 0; i < 3; i++) {
    out[9 + i] = space[9 + i]! + 2 * axisX * space[i]!
    out[i] = -space[i]!
    out[3 + i] = space[3 + i]!
    out[6 + i] = -space[6 + i]!
  }
}
