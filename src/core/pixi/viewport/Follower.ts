import { invalidValueError, expectNumber } from '../../shared/errors/validation'
import type { Camera2D } from './Camera2D'
import type { Point2D } from './Rect'

/** Pixels from its goal at which the camera is put there, so that the loop can sleep. */
const REST = 0.01

/** How a camera follows its target. */
export interface FollowOptions {
  /** Seconds in which the camera covers 63% of the way; 0 keeps up at once. @default 0 */
  smoothing?: number
  /** How far the target may stray from the centre each way, in world units, before the camera moves. @default 0 */
  deadZone?: number | Point2D
}

/** Moves a camera after a point. The result is the same at any frame rate. */
export class Follower {
  private readonly smoothing: number
  private readonly deadZone: Point2D

  constructor(
    private readonly camera: Camera2D,
    { smoothing = 0, deadZone = 0 }: FollowOptions,
  ) {
    const { x, y } = typeof deadZone === 'number' ? { x: deadZone, y: deadZone } : (deadZone ?? {})
    if (!(x >= 0 && y >= 0))
      throw invalidValueError('deadZone', deadZone, 'a number of at least 0, or { x, y } of such', 'invalid-option')
    this.smoothing = expectNumber('smoothing', smoothing, 0, Infinity, 'invalid-option')
    this.deadZone = { x, y }
  }

  /** Lets time pass. Returns whether the camera has further to go. */
  step(target: Point2D, delta: number): boolean {
    const {
      camera,
      camera: { position },
    } = this
    const goalX = this.goal('x', target.x)
    const goalY = this.goal('y', target.y)
    if (goalX === position.x && goalY === position.y) return false
    const left = this.smoothing ? Math.exp(-delta / this.smoothing) : 0
    const dx = (position.x - goalX) * left
    const dy = (position.y - goalY) * left
    const isMoving = Math.max(Math.abs(dx * camera.scaleX), Math.abs(dy * camera.scaleY)) > REST
    camera.moveTo(goalX + (isMoving ? dx : 0), goalY + (isMoving ? dy : 0))
    return isMoving
  }

  private goal(axis: 'x' | 'y', target: number): number {
    const slack = this.deadZone[axis]
    return this.camera.reachable(axis, Math.min(Math.max(this.camera.position[axis], target - slack), target + slack))
  }
}
