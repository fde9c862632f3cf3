import type { Axis } from '../targets/findAxes'
import type { Timing } from '../Timing'
import type { Channel } from './Channel'
import type { Orientation } from './Orientation'
import { Quaternion } from './Quaternion'
import type { Timeline } from './Timeline'
import { ToSpan } from './ToSpan'

interface Point {
  x: number
  y: number
  z?: number
}

/** A curve that gives the point at a share of its length, as three's `Curve` does. */
export interface PathCurve {
  getPointAt(share: number, out?: Point): Point
}

/** What of a target follows a curve. */
export interface PathGoals {
  readonly curve: PathCurve
  readonly axes: readonly Axis[]
  readonly channels: readonly Channel[]
  /** What is turned along the path, if anything: in the plane, or in space. */
  readonly angle?: Channel
  readonly orientation?: Orientation
}

/** The share of the path over which its direction is measured. */
const REACH = 1e-4
const turn = /* @__PURE__ */ new Quaternion()

/** Moves a target along a curve. */
export class PathSpan extends ToSpan {
  /** Of the curve's own class, which three's curves need. */
  private readonly point: Point

  constructor(
    private readonly path: PathGoals,
    timing: Timing,
    timeline: Timeline,
    done: () => void,
  ) {
    const channels = path.angle ? [...path.channels, path.angle] : path.channels
    super({ channels, values: channels.map(() => 0) }, timing, timeline, done)
    this.point = path.curve.getPointAt(0)
  }

  protected override take(): void {
    super.take()
    this.path.orientation?.claim(this, turn)
  }

  protected override show(eased: number): void {
    const { curve, axes, channels, angle, orientation } = this.path
    const share = Math.min(1, Math.max(0, eased))
    const point = curve.getPointAt(share, this.point)
    for (let i = 0; i < axes.length; i++) if (channels[i]!.owner === this) channels[i]!.setBase(point[axes[i]!]!)
    if (angle || orientation) this.orient(share)
  }

  override describe(): boolean {
    return false
  }

  override release(): void {
    super.release()
    if (this.path.orientation?.owner === this) this.path.orientation.owner = undefined
  }

  private orient(share: number): void {
    const { curve, angle, orientation } = this.path
    const { x, y, z = 0 } = curve.getPointAt(Math.max(0, share - REACH), this.point)
    const ahead = curve.getPointAt(Math.min(1, share + REACH), this.point)
    const dx = ahead.x - x
    const dy = ahead.y - y
    const dz = (ahead.z ?? 0) - z
    if (!dx && !dy && !dz) return
    if (angle?.owner === this) angle.setBase(Math.atan2(dy, dx))
    if (orientation?.owner !== this) return
    const yaw = Math.atan2(dx, dz) / 2
    const pitch = -Math.atan2(dy, Math.sqrt(dx * dx + dz * dz)) / 2
    orientation.setBase(
      turn.set(
        Math.cos(yaw) * Math.sin(pitch),
        Math.sin(yaw) * Math.cos(pitch),
        -Math.sin(yaw) * Math.sin(pitch),
        Math.cos(yaw) * Math.cos(pitch),
      ),
    )
  }
}
