import { Box3, BufferAttribute, BufferGeometry, Color, Sphere, Vector3 } from 'three'
import type { HeightField } from './HeightField'

const normal = /* @__PURE__ */ new Vector3()
const color = /* @__PURE__ */ new Color()

/** The triangles of a height field. Its buffers are kept while the grid stays the same. */
export class TerrainGeometry extends BufferGeometry {
  private grid: string = ''

  /** `stops` are spread evenly from the lowest point to the highest. */
  write(field: HeightField, stops: readonly Color[]): void {
    const { columns, rows, min, max } = field
    this.reserve(columns, rows)
    const {
      position,
      normal: normals,
      color: colors,
    } = this.attributes as Record<'position' | 'normal' | 'color', BufferAttribute>
    for (let row = 0, at = 0; row <= rows; row++) {
      const above = Math.max(row - 1, 0),
        below = Math.min(row + 1, rows)
      for (let column = 0; column <= columns; column++, at++) {
        const left = Math.max(column - 1, 0),
          right = Math.min(column + 1, columns)
        const height = field.at(column, row)
        position.setXYZ(at, field.xOf(column), height, field.zOf(row))
        normal
          .set(
            (field.at(left, row) - field.at(right, row)) / (field.xOf(right) - field.xOf(left)),
            1,
            (field.at(column, above) - field.at(column, below)) / (field.zOf(below) - field.zOf(above)),
          )
          .normalize()
          .toArray(normals.array, at * 3)
        const stop = ((height - min) / (max - min || 1)) * (stops.length - 1)
        color.lerpColors(stops[Math.floor(stop)]!, stops[Math.ceil(stop)]!, stop % 1).toArray(colors.array, at * 3)
      }
    }
    position.needsUpdate = normals.needsUpdate = colors.needsUpdate = true
    this.boundingBox = new Box3(
      new Vector3(field.xOf(0), min, field.zOf(0)),
      new Vector3(field.xOf(columns), max, field.zOf(rows)),
    )
    this.boundingSphere = this.boundingBox.getBoundingSphere(new Sphere())
  }

  private reserve(columns: number, rows: number): void {
    if (this.grid === `${columns} ${rows}`) return
    this.grid = `${columns} ${rows}`
    this.dispose()
    const count = (columns + 1) * (rows + 1)
    const uv = new BufferAttribute(new Float32Array(count * 2), 2)
    const index = new BufferAttribute(new (count > 0xffff ? Uint32Array : Uint16Array)(columns * rows * 6), 1)
    for (let row = 0, at = 0, corner = 0; row <= rows; row++) {
      for (let column = 0; column <= columns; column++, at++) {
        uv.setXY(at, column / columns, 1 - row / rows)
        if (column === columns || row === rows) continue
        const below = at + columns + 1
        index.setXYZ(corner, at, below, at + 1).setXYZ(corner + 3, below, below + 1, at + 1)
        corner += 6
      }
    }
    for (const name of ['position', 'normal', 'color'])
      this.setAttribute(name, new BufferAttribute(new Float32Array(count * 3), 3))
    this.setAttribute('uv', uv).setIndex(index)
  }
}
