/* eslint-disable @typescript-eslint/no-unused-vars -- the parameters are for subclasses */
import { DioramaError } from '../../errors/DioramaError'
import type { Step } from '../Action'
import type { EasingFunction } from '../easings'
import type { Timing } from '../Timing'
import type { Cruise } from './Cruise'
import type { Timeline } from './Timeline'

/** A stretch of a timeline. By itself it is a wait; subclasses change a target meanwhile. */
export class Span implements Step {
  seconds: number = 0
  /** The timeline's time at which it last started, and at which it is to finish. */
  from: number = 0
  until: number = 0
  readonly ease: EasingFunction | undefined

  constructor(
    private readonly timing: Timing,
    protected readonly timeline: Timeline,
    readonly done: () => void,
  ) {
    this.seconds = timing.seconds
    this.ease = timing.ease
  }

  start(): void {
    if (this.timeline.add(this)) this.take()
  }

  moveTo(time: number): void {
    if (time >= this.until) return this.show(1)
    const share = (time - this.from) / this.seconds
    const eased = this.ease ? this.ease(share) : share
    if (!Number.isFinite(eased))
      throw new DioramaError(
        'invalid-option',
        `The easing of ${this.timing.name} returned ${eased} for ${share}. Return a finite number.`,
      )
    this.show(eased)
  }

  /** Gives the fast lane its channels' lines. Returns false if there is more to it than those. */
  describe(_cruise: Cruise): boolean {
    return false
  }
  /** Back from the fast lane: how far a line has come, and what its channel last read. */
  catchUp(_line: number, _share: number, _last: number): void {}
  /** Lets go of the target, whether finished or cancelled. */
  release(): void {}
  /** Takes hold of the target, as it is now. */
  protected take(): void {}
  /** Puts the target at a share of the way. At 1 the values must be exact. */
  protected show(_share: number): void {}
}
