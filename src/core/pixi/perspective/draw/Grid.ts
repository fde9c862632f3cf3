/** A rectangle cut into cells, as triangles. */
export class Grid {
  readonly positions: Float64Array
  readonly uvs: Float32Array
  readonly indices: Uint16Array

  constructor(readonly cells: number) {
    const across = cells + 1
    this.positions = new Float64Array(2 * across * across)
    this.uvs = new Float32Array(2 * across * across)
    const corners = [0, 1, across + 1, 0, across + 1, across]
    this.indices = Uint16Array.from({ length: 6 * cells * cells }, (_, i) => {
      const cell = Math.floor(i / 6)
      return cell + Math.floor(cell / cells) + corners[i % 6]!
    })
  }
}
