import type { QuaternionLike } from '../shapes'

/** The little quaternion algebra that actions need, as they cannot import an engine's. */
export class Quaternion {
  x: number = 0
  y: number = 0
  z: number = 0
  w: number = 1

  set(x: number, y: number, z: number, w: number): this {
    this.x = x
    this.y = y
    this.z = z
    this.w = w
    return this
  }

  copy({ x, y, z, w }: QuaternionLike): this {
    return this.set(x, y, z, w)
  }

  equals({ x, y, z, w }: QuaternionLike): boolean {
    return x === this.x && y === this.y && z === this.z && w === this.w
  }

  invert(): this {
    return this.set(-this.x, -this.y, -this.z, this.w)
  }

  multiply(by: QuaternionLike): this {
    const { x, y, z, w } = this
    return this.set(
      w * by.x + x * by.w + y * by.z - z * by.y,
      w * by.y + y * by.w + z * by.x - x * by.z,
      w * by.z + z * by.w + x * by.y - y * by.x,
      w * by.w - x * by.x - y * by.y - z * by.z,
    )
  }

  /** Turns a share of the shorter way to another, at a steady rate. */
  slerp(to: QuaternionLike, share: number): this {
    if (share === 1) return this.copy(to)
    const { x, y, z, w } = this
    const dot = x * to.x + y * to.y + z * to.z + w * to.w
    const angle = Math.acos(Math.min(1, Math.abs(dot)))
    const sine = Math.sin(angle)
    const own = sine < 1e-6 ? 1 - share : Math.sin((1 - share) * angle) / sine
    const other = (sine < 1e-6 ? share : Math.sin(share * angle) / sine) * (dot < 0 ? -1 : 1)
    return this.set(x * own + to.x * other, y * own + to.y * other, z * own + to.z * other, w * own + to.w * other)
  }
}
