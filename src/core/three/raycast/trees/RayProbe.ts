import type { Box3, Ray } from 'three'

/** A ray made ready for many box tests. In doubt it says that it touches. */
export class RayProbe {
  private x = 0
  private y = 0
  private z = 0
  private perX = 0
  private perY = 0
  private perZ = 0
  private margin = 0

  aim({ origin, direction }: Ray, margin: number): void {
    this.x = origin.x
    this.y = origin.y
    this.z = origin.z
    this.perX = 1 / direction.x
    this.perY = 1 / direction.y
    this.perZ = 1 / direction.z
    // three's triangle test rounds in proportion to the origin's coordinates.
    this.margin = margin + 1e-12 * origin.manhattanLength()
  }

  touches({ min, max }: Box3): boolean {
    const { x, y, z, perX, perY, perZ, margin } = this
    const x0 = (min.x - margin - x) * perX,
      x1 = (max.x + margin - x) * perX
    const y0 = (min.y - margin - y) * perY,
      y1 = (max.y + margin - y) * perY
    const z0 = (min.z - margin - z) * perZ,
      z1 = (max.z + margin - z) * perZ
    const enter = Math.max(0, Math.min(x0, x1), Math.min(y0, y1), Math.min(z0, z1))
    const leave = Math.min(Math.max(x0, x1), Math.max(y0, y1), Math.max(z0, z1))
    // A ray that lies in a face of the box gives NaN.
    return !(enter > leave)
  }
}
