import { invalidValueError } from '../../errors/validation'
import type { Action, AnyTarget, Step, TargetOf } from '../Action'
import { defineAction, expectAction } from '../defineAction'
import { Span } from '../play/Span'
import { type Timing, toTiming } from '../Timing'

const INSTANT: Timing = { name: 'call', seconds: 0, ease: undefined }

const expectActions = (name: string, given: readonly unknown[]): Action[] =>
  given.map((action, i) => expectAction(`Argument ${i + 1} of ${name}`, action))

/** Waits. */
export function delay(seconds: number): Action {
  const timing = toTiming('delay', seconds)
  return defineAction(seconds, (_, timeline, done) => new Span(timing, timeline, done))
}

/** Calls a function with the target, and takes no time. */
export function call<Target = AnyTarget>(callback: (target: Target) => unknown): Action<Target> {
  if (typeof callback !== 'function')
    throw invalidValueError('The argument of call', callback, 'a function', 'invalid-option')
  return defineAction(
    0,
    (target, timeline, done) =>
      new Span(INSTANT, timeline, () => {
        callback(target as Target)
        done()
      }),
  ) as Action<Target>
}

/** Runs actions one after another. */
export function sequence<Actions extends Action<never>[]>(...actions: Actions): Action<TargetOf<Actions>>
export function sequence(...given: unknown[]): Action {
  const actions = expectActions('sequence', given)
  if (!actions.length) return delay(0)
  return defineAction(
    actions.reduce((sum, { duration }) => sum + duration, 0),
    (target, timeline, done) => {
      const steps: Step[] = actions.map((action, i) =>
        action.bind(target, timeline, i === actions.length - 1 ? done : () => steps[i + 1]!.start()),
      )
      return steps[0]!
    },
  )
}

/** Runs actions at the same time, until the longest has finished. */
export function spawn<Actions extends Action<never>[]>(...actions: Actions): Action<TargetOf<Actions>>
export function spawn(...given: unknown[]): Action {
  const actions = expectActions('spawn', given)
  if (!actions.length) return delay(0)
  return defineAction(Math.max(...actions.map(({ duration }) => duration)), (target, timeline, done) => {
    let unfinished = 0
    const steps = actions.map(action =>
      action.bind(target, timeline, () => {
        if (!--unfinished) done()
      }),
    )
    return {
      start() {
        unfinished = steps.length
        for (let i = 0; i < steps.length; i++) steps[i]!.start()
      },
    }
  })
}

/** Runs an action `count` times, or forever. Forever, one that takes no time runs once a frame. */
export function repeat<Target>(action: Action<Target>, count: number = Infinity): Action<Target> {
  const { duration, bind } = expectAction('The first argument of repeat', action)
  if (count !== Infinity && !(Number.isInteger(count) && count >= 0))
    throw invalidValueError(
      'The count of repeat',
      count,
      'a whole number from 0, or nothing for forever',
      'invalid-option',
    )
  if (!count) return delay(0) as Action<Target>
  const isPaced = count === Infinity && !duration
  return defineAction(isPaced ? Infinity : duration * count, (target, timeline, done) => {
    let laps = 0
    const again = (): void => {
      timeline.onRepeat(laps)
      step.start()
    }
    const pause = new Span(INSTANT, timeline, again)
    const step = bind(target, timeline, () => {
      if (++laps === count) return done()
      if (!isPaced) return again()
      pause.seconds = timeline.untilNextFrame
      pause.start()
    })
    return {
      start() {
        laps = 0
        step.start()
      },
    }
  }) as Action<Target>
}
