import { invalidValueError, expectNumber } from '../../errors/validation'
import type { Action, AnyTarget } from '../Action'
import { defineAction } from '../defineAction'
import { Span } from '../play/Span'
import type { Timeline } from '../play/Timeline'
import type { Field } from '../shapes'
import { findChannel } from '../targets/findChannel'
import { unsupported } from '../targets/unsupported'
import { type ActionOptions, type Timing, toTiming } from '../Timing'
import { change } from './change'

/** Numbers, nested as they are in the target. */
export interface TweenValues {
  readonly [key: string]: number | TweenValues
}

/** Options of `tween`. */
export interface TweenOptions extends ActionOptions {
  /** Whether the values are amounts to add, as in a `By` action. @default false */
  relative?: boolean
}

type Having<Values> = { [Key in keyof Values]: Field<Values[Key] extends number ? number : Having<Values[Key]>> }

class CallbackSpan extends Span {
  constructor(
    private readonly target: object,
    private readonly apply: (share: number, target: object) => void,
    timing: Timing,
    timeline: Timeline,
    done: () => void,
  ) {
    super(timing, timeline, done)
  }

  protected override show(share: number): void {
    this.apply(share, this.target)
  }
}

function flatten(values: unknown, keys: string[]): { keys: string[]; value: number }[] {
  if (typeof values === 'object' && values)
    return Object.entries(values).flatMap(([key, value]) => flatten(value, [...keys, key]))
  return keys.length
    ? [{ keys, value: expectNumber(`"${keys.join('.')}" in tween`, values, -Infinity, Infinity, 'invalid-option') }]
    : []
}

/** Changes any numbers of the target, nested ones too; or calls a function with the eased share of the way. */
export function tween<Target = AnyTarget>(
  apply: (share: number, target: Target) => void,
  seconds: number,
  options?: ActionOptions,
): Action<Target>
export function tween<Values extends TweenValues>(
  values: Values,
  seconds: number,
  options?: TweenOptions,
): Action<Having<Values>>
export function tween(
  given: TweenValues | ((share: number, target: object) => void),
  seconds: number,
  options?: TweenOptions,
): Action {
  const timing = toTiming('tween', seconds, options)
  if (typeof given === 'function')
    return defineAction(seconds, (target, timeline, done) => new CallbackSpan(target, given, timing, timeline, done))
  const entries = flatten(given, [])
  if (!entries.length)
    throw invalidValueError(
      'The first argument of tween',
      given,
      'an object of numbers, or a function',
      'invalid-option',
    )
  const values = entries.map(({ value }) => value)
  return change(options?.relative ? 'by' : 'to', timing, target => ({
    values,
    channels: entries.map(({ keys }) => {
      const channel = findChannel(target, ...keys)
      if (channel) return channel
      throw unsupported('tween', target, `number at "${keys.join('.')}"`, 'Check the spelling.')
    }),
  }))
}
