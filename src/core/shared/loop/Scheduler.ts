import type { DioramaError } from '../errors/DioramaError'
import type { TimeSource } from './TimeSource'

/** The parts of a frame, in the order in which they run. */
export type FramePhase = 'fixed' | 'update' | 'beforeRender' | 'render' | 'afterRender'

/** The times of one frame. The object is reused: copy what you keep. */
export interface FrameTimes {
  /** Seconds since this callback last ran. In the `fixed` phase, the fixed step. */
  delta: number
  /** The sum of this callback's deltas. */
  elapsed: number
  /** How far the frame lies between the last fixed step and the next, from 0 to 1. */
  alpha: number
}

/** Code that runs once a frame. */
export type FrameCallback = (times: FrameTimes) => void

/** How a frame callback is scheduled. */
export interface TaskOptions {
  /** Only `fixed` and `update` keep the loop awake. `render` replaces the draw. @default 'update' */
  phase?: FramePhase
  /** Within a phase, lower runs first. @default 0 */
  priority?: number
  /** Runs at most this often a second; 0 is no cap. @default 0 */
  fps?: number
  /** For the scheduler's `pause`, `resume` and `remove`, and for error messages. Tasks may share a name. */
  name?: string
  /** Whether it starts running at once. @default true */
  immediate?: boolean
  /** Gets the error if the callback throws. The task is then paused. */
  onError?: (error: DioramaError) => void
}

/** A scheduled frame callback. */
export interface FrameTask {
  /** The name that it was given. */
  readonly name: string | undefined
  /** The part of the frame in which it runs. */
  readonly phase: FramePhase
  /** False while paused and after removal. */
  readonly isActive: boolean
  /** Stops calling it, until `resume`. */
  pause: () => void
  /** Calls it again from the next frame. */
  resume: () => void
  /** Takes it off the scheduler for good. */
  remove: () => void
}

/** The page's one frame loop. */
export interface Scheduler {
  /** Whether frames are being requested. */
  readonly isRunning: boolean
  /** The app's tasks, in running order. The library's own, such as orbit damping, are not among them. */
  readonly tasks: readonly FrameTask[]
  /**
   * The longest `delta` of one display frame, in seconds. Time beyond it, as in a hidden tab, is dropped.
   * @default 0.1
   */
  maxDelta: number
  /** The most `fixed` steps that one display frame catches up on. @default 8 */
  maxFixedSteps: number
  /** The `fixed` step of tasks that belong to no canvas, in seconds. @default 1/60 */
  fixedStep: number
  /** Adds a task that belongs to no canvas. It runs until it is removed. */
  add: (callback: FrameCallback, options?: TaskOptions) => FrameTask
  /** Pauses the tasks of that name, or all. Throws if the name is unknown. */
  pause: (name?: string) => void
  /** Resumes the tasks of that name, or all. Throws if the name is unknown. */
  resume: (name?: string) => void
  /** Removes the tasks of that name, and returns whether there were any. */
  remove: (name: string) => boolean
  /** Removes all tasks. */
  clear: () => void
  /** Listens for the loop waking or falling asleep. Returns a function that stops listening. */
  on: (event: 'start' | 'stop', listener: () => void) => () => void
  /** Takes frames from another source; `null` returns to the display. */
  setTimeSource: (source: TimeSource | null) => void
}
