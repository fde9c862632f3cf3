import { DioramaError } from '../../errors/DioramaError'
import type { Step } from '../Action'
import type { EasingFunction } from '../easings'
import type { Timing } from '../Timing'
import type { Timeline } from './Timeline'

/** A stretch of a timeline. By itself it is a wait; subclasses change a target meanwhile. */
export class Span implements Step {
  seconds: number
  /** The timeline's time at which it last started, and at which it is to finish. */
  from: number = 0
  until: number = 0
  private readonly ease: EasingFunction | undefined

  constructor(private readonly timing: Timing, protected readonly timeline: Timeline, readonly done: () => void) {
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
    if (!Number.isFinite(eased)) throw new DioramaError('invalid-option', `The easing of ${this.timing.name} returned ${eased} for ${share}. Return a finite number.`)
    this.show(eased)
  }

  /** Takes hold of the target, as it is now. */
  protected take(): void {}
  /** Puts the target at a share of the way. At 1 the values must be exact. */
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- subclasses need it
  protected show(_share: number): void {}
  /** Lets go of the target, whether finished or cancelled. */
  release(): void {}
}
