import type { Timeline } from './play/Timeline'

/** An action's state in one run. It can be started again once it has finished. */
export interface Step {
  start: () => void
}

/** Makes an action's step for a target, which calls `done` each time it finishes. Throws if the target cannot do it. */
export type Bind<Target> = (target: Target, timeline: Timeline, done: () => void) => Step

/** An immutable description of an animation, for anything that has the shape of `Target`. */
export interface Action<in Target = object> {
  /** In seconds; `Infinity` if it repeats forever. */
  readonly duration: number
  /** For the library's own use. */
  readonly bind: Bind<Target>
}

/** What a target must be to do all of these actions. */
export type TargetOf<Actions extends readonly Action<never>[]> = [Actions[number]] extends [never]
  ? object
  : [Actions[number]] extends [Action<infer Target>]
    ? Target
    : never

/** The target of a callback that does not state its type: an action is made before anyone knows what will run it. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type AnyTarget = any
