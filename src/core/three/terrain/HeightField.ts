import { DioramaError } from '../../shared/errors/DioramaError'
import { describeValue } from '../../shared/errors/describeValue'

/** A height for a point of the ground, in the terrain's own units, with the origin at its centre. */
export type HeightFunction = (x: number, z: number) => number

/** Heights on a grid that is centred on the origin, in rows from -Z to +Z. */
export class HeightField {
  readonly heights: Float32Array
  readonly min: number = Infinity
  readonly max: number = -Infinity

  /** `columns` and `rows` count cells. Throws if a height is no finite number. */
  constructor(
    readonly width: number,
    readonly depth: number,
    readonly columns: number,
    readonly rows: number,
    heightOf: HeightFunction,
    scale: number,
  ) {
    this.heights = new Float32Array((columns + 1) * (rows + 1))
    for (let row = 0, at = 0; row <= rows; row++) {
      for (let column = 0; column <= columns; column++, at++) {
        const height = heightOf(this.xOf(column), this.zOf(row))
        if (!Number.isFinite(height)) {
          throw new DioramaError(
            'invalid-prop',
            `The terrain's height at x ${this.xOf(column)}, z ${this.zOf(row)} is ${describeValue(height)}. Give a finite number everywhere.`,
          )
        }
        this.heights[at] = height * scale
        this.min = Math.min(this.min, this.heights[at]!)
        this.max = Math.max(this.max, this.heights[at]!)
      }
    }
  }

  xOf(column: number): number {
    return (column / this.columns - 0.5) * this.width
  }

  zOf(row: number): number {
    return (row / this.rows - 0.5) * this.depth
  }

  /** The height at a grid point. */
  at(column: number, row: number): number {
    return this.heights[row * (this.columns + 1) + column]!
  }

  /** The height of the triangles that are drawn, at any point. Nothing beyond the edge. */
  heightAt(x: number, z: number): number | undefined {
    const across = (x / this.width + 0.5) * this.columns
    const down = (z / this.depth + 0.5) * this.rows
    if (!(across >= 0 && across <= this.columns && down >= 0 && down <= this.rows)) return undefined
    const column = Math.min(Math.floor(across), this.columns - 1)
    const row = Math.min(Math.floor(down), this.rows - 1)
    const u = across - column,
      v = down - row
    const right = this.at(column + 1, row),
      below = this.at(column, row + 1)
    if (u + v <= 1) return this.at(column, row) * (1 - u - v) + right * u + below * v
    return this.at(column + 1, row + 1) * (u + v - 1) + right * (1 - v) + below * (1 - u)
  }
}
