import { invalidValueError, expectNumber } from '../errors/validation'
import { type Easing, type EasingFunction, toEasing } from './easings'

/** Options of every action that changes something over time. */
export interface ActionOptions {
  /** @default 'linear' */
  easing?: Easing
}

/** An action's checked duration and easing. */
export interface Timing {
  /** The action's name, for errors. */
  readonly name: string
  readonly seconds: number
  readonly ease: EasingFunction | undefined
}

export function toTiming(name: string, seconds: number, options: ActionOptions = {}): Timing {
  expectNumber(`The duration of ${name}`, seconds, 0, Infinity, 'invalid-option')
  if (typeof options !== 'object')
    throw invalidValueError(
      `The last argument of ${name}`,
      options,
      'options, such as { easing: "quadOut" }',
      'invalid-option',
    )
  if (options && 'ease' in options)
    throw invalidValueError(`The option "ease" of ${name}`, options.ease, 'it as "easing"', 'invalid-option')
  return { name, seconds, ease: toEasing(name, options?.easing) }
}
