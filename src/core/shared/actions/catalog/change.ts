import type { Action } from '../Action'
import { defineAction } from '../defineAction'
import { BySpan } from '../play/BySpan'
import { type Goals, ToSpan } from '../play/ToSpan'
import type { Timing } from '../Timing'

/** Whether an action's numbers are where to end, what to add, or what to multiply by. */
export type ChangeKind = 'to' | 'by' | 'times'

/** An action that changes numbers. `find` says which, for each target. */
export function change(kind: ChangeKind, timing: Timing, find: (target: object) => Goals): Action {
  return defineAction(timing.seconds, (target, timeline, done) =>
    kind === 'to'
      ? new ToSpan(find(target), timing, timeline, done)
      : new BySpan(find(target), kind === 'times', timing, timeline, done),
  )
}
