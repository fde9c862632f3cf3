/** How a run ended. */
export interface ActionResult {
  /** Whether it was cut short: by `cancel`, with its scope or its target, or by an error. */
  readonly isCancelled: boolean
}

/** A run's events, and what their listeners get. */
export interface ActionEvents {
  /** In its first frame, before anything changes. */
  start: void
  /** After each frame's changes, with `progress`. */
  update: number
  /** A `repeat` in it begins another lap, with the number of laps that it has done. */
  repeat: number
  /** It has finished. */
  end: void
  /** It was cut short. */
  cancel: void
}

/** Options of one run. */
export interface RunOptions {
  /** @default 1 */
  speed?: number
  /** Whether it waits for `resume`. @default false */
  paused?: boolean
}

/** One action on one target. Awaiting it never rejects. */
export interface ActionRun extends PromiseLike<ActionResult> {
  /** Where the run stands. */
  readonly state: 'running' | 'paused' | 'finished' | 'cancelled'
  /** The share of the duration that is done, from 0 to 1. It stays 0 in an endless action. */
  readonly progress: number
  /** The action's own seconds so far. */
  readonly elapsed: number
  /** How fast its time passes, from 0 up. */
  speed: number
  /** Holds it, which lets the canvas sleep. */
  pause: () => void
  /** Goes on after `pause`. */
  resume: () => void
  /** Ends it, and leaves the target where it is. */
  cancel: () => void
  /** Adds a listener, and returns a function that removes it. */
  on: <Name extends keyof ActionEvents>(event: Name, listener: (payload: ActionEvents[Name]) => void) => () => void
}
