import { invalidValueError } from '../../errors/validation'
import type { Action } from '../Action'
import { defineAction } from '../defineAction'
import { Span } from '../play/Span'
import type { Timeline } from '../play/Timeline'
import type { Blinkable } from '../shapes'
import { isDestroyed } from '../targets/lifetime'
import { PathField } from '../targets/PathField'
import { sharedState } from '../targets/sharedState'
import { unsupported } from '../targets/unsupported'
import { type ActionOptions, type Timing, toTiming } from '../Timing'

/** Shared, so that a blink that begins in the dark half of another does not take that for the normal state. */
interface Visibility {
  readonly field: PathField<boolean>
  blinks: number
  before: boolean
}

class BlinkSpan extends Span {
  private readonly visibility: Visibility

  constructor(
    private readonly target: object,
    private readonly times: number,
    timing: Timing,
    timeline: Timeline,
    done: () => void,
  ) {
    super(timing, timeline, done)
    this.visibility = sharedState(target, 'visibility', () => ({
      field: new PathField<boolean>(target, ['visible']),
      blinks: 0,
      before: true,
    }))
    if (typeof this.visibility.field.value !== 'boolean') throw unsupported('blink', target, 'visible')
  }

  protected override take(): void {
    if (!this.visibility.blinks++) this.visibility.before = this.visibility.field.value
  }

  protected override show(share: number): void {
    this.visibility.field.value = share >= 1 || (share * this.times) % 1 >= 0.5
  }

  override release(): void {
    if (!--this.visibility.blinks && !isDestroyed(this.target)) this.visibility.field.value = this.visibility.before
  }
}

/** Hides and shows the target a number of times. It ends as visible as it was, even if cancelled. */
export function blink(times: number, seconds: number, options?: ActionOptions): Action<Blinkable> {
  if (!Number.isInteger(times) || times < 1)
    throw invalidValueError(
      'The count of blink',
      times,
      'a whole number from 1, and then the seconds',
      'invalid-option',
    )
  const timing = toTiming('blink', seconds, options)
  return defineAction(seconds, (target, timeline, done) => new BlinkSpan(target, times, timing, timeline, done))
}
