import { invalidValueError } from '../errors/validation'
import type { Action, Bind } from './Action'

export function defineAction(duration: number, bind: Bind<object>): Action {
  return Object.freeze({ duration, bind })
}

/** Throws unless the value is an action. Returns it. */
export function expectAction(name: string, value: unknown): Action {
  const action = value as Partial<Action> | null | undefined
  if (typeof action === 'object' && typeof action?.bind === 'function') return action as Action
  throw invalidValueError(
    name,
    value,
    'an action, such as moveTo({ x: 1 }, 0.5); wrap a function in call(), and spread an array',
    'invalid-option',
  )
}
