import type { QuaternionLike } from '../shapes'
import type { Timing } from '../Timing'
import type { Orientation, Turn } from './Orientation'
import { Quaternion } from './Quaternion'
import { Span } from './Span'
import type { Timeline } from './Timeline'

const between = /* @__PURE__ */ new Quaternion()

/** Turns a target to a quaternion, or by one about its own axes. */
export class TurnSpan extends Span {
  private readonly origin: Quaternion = new Quaternion()
  private readonly turn: Turn | undefined

  constructor(
    private readonly orientation: Orientation,
    private readonly goal: QuaternionLike,
    isRelative: boolean,
    timing: Timing,
    timeline: Timeline,
    done: () => void,
  ) {
    super(timing, timeline, done)
    this.turn = isRelative ? { amount: new Quaternion(), tail: new Quaternion() } : undefined
  }

  protected override take(): void {
    if (this.turn) this.orientation.addTurn(this.turn)
    else this.orientation.claim(this, this.origin)
  }

  protected override show(share: number): void {
    between.copy(this.origin).slerp(this.goal, share)
    if (this.turn) this.orientation.setTurn(this.turn, between)
    else if (this.orientation.owner === this) this.orientation.setBase(between)
  }

  override release(): void {
    if (this.turn) this.orientation.endTurn(this.turn)
    else if (this.orientation.owner === this) this.orientation.owner = undefined
  }
}
