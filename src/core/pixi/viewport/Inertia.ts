import type { Camera2D } from './Camera2D'

/** Seconds in which a glide loses 63% of its speed. */
const DECAY = 0.3
/** Seconds of a drag that count towards its speed. */
const MEMORY = 0.04
/** Seconds of holding still after which a release is no throw. */
const HOLD = 0.1
/** In pixels a second. */
const MIN_SPEED = 10

/** The speed of a drag, and the movement that goes on after it. */
export class Inertia {
  private x: number = 0
  private y: number = 0
  private time: number = 0
  private isReleased: boolean = false

  constructor(private readonly camera: Camera2D) {}

  /** Stops it. */
  reset(time: number = 0): void {
    this.x = this.y = 0
    this.time = time
    this.isReleased = false
  }

  /** Notes that the pointer moved by so many pixels. */
  sample(dx: number, dy: number, time: number): void {
    const delta = Math.max(time - this.time, 0.001)
    const weight = 1 - Math.exp(-delta / MEMORY)
    this.x += (dx / delta - this.x) * weight
    this.y += (dy / delta - this.y) * weight
    this.time = time
  }

  /** Returns whether there is speed left to glide on. */
  release(time: number): boolean {
    return (this.isReleased = time - this.time <= HOLD && Math.hypot(this.x, this.y) > MIN_SPEED)
  }

  /** Lets time pass. Returns whether it goes on. */
  step(delta: number): boolean {
    if (!this.isReleased) return false
    const {
      camera,
      camera: { position },
    } = this
    const left = Math.exp(-delta / DECAY)
    const x = position.x - (this.x * DECAY * (1 - left)) / camera.scaleX
    const y = position.y - (this.y * DECAY * (1 - left)) / camera.scaleY
    camera.moveTo(x, y)
    // It stops along an axis where it meets the bounds.
    this.x *= position.x === x ? left : 0
    this.y *= position.y === y ? left : 0
    return (this.isReleased = Math.hypot(this.x, this.y) > MIN_SPEED)
  }
}
