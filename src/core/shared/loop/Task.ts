import { invalidValueError, expectNumber, expectOneOf } from '../errors/validation'
import { DioramaError } from '../errors/DioramaError'
import type { FrameClock } from './FrameClock'
import { FrameGate } from './FrameGate'
import type { FrameTarget } from './FrameTarget'
import { toFps } from './toFps'
import type { FrameCallback, FramePhase, FrameTask, FrameTimes, TaskOptions } from './Scheduler'

export const PHASES: readonly FramePhase[] = ['fixed', 'update', 'beforeRender', 'render', 'afterRender']

/** What the composables add to a task's public options. */
export interface BoundTaskOptions extends TaskOptions {
  /** The canvases that it belongs to: a live list. */
  targets?: readonly FrameTarget[]
  /** The library's own, which the scheduler's `pause`, `resume` and `clear` leave alone. */
  isInternal?: boolean
  isSuspended?: boolean
  /** The name of its component, for the inspector. */
  owner?: string
  onActiveChange?: (isActive: boolean) => void
}

/** One frame callback with its own time. */
export class Task implements FrameTask {
  readonly name: string | undefined
  readonly phase: FramePhase
  readonly targets: readonly FrameTarget[]
  readonly gate: FrameGate = new FrameGate()
  priority: number
  isActive: boolean
  isRemoved: boolean = false
  /** Its component is not mounted yet, or deactivated. Unlike a pause, the user does not see this. */
  isSuspended: boolean
  /** The last frame in which it was given time. */
  frame: number = -1
  private readonly times: FrameTimes = { delta: 0, elapsed: 0, alpha: 0 }
  private pending: number = 0

  constructor(
    private readonly callback: FrameCallback,
    readonly options: BoundTaskOptions,
    private readonly onChange: () => void,
  ) {
    if (typeof callback !== 'function')
      throw invalidValueError('The frame callback', callback, 'a function', 'invalid-option')
    this.name = options.name
    this.phase = expectOneOf('phase', options.phase ?? 'update', PHASES, 'invalid-option')
    this.priority = expectNumber('priority', options.priority ?? 0, -Infinity, Infinity, 'invalid-option')
    this.gate.fps = toFps(options.fps, 'invalid-option')
    this.targets = options.targets ?? []
    this.isActive = options.immediate ?? true
    this.isSuspended = options.isSuspended ?? false
  }

  get isRunnable(): boolean {
    return this.isActive && !this.isSuspended
  }

  readonly pause = (): void => this.setActive(false)
  readonly resume = (): void => this.setActive(!this.isRemoved)
  readonly remove = (): void => {
    this.isRemoved = true
    this.setActive(false)
  }

  /** The clock of its first running canvas; `free` if it has no canvas; none if it must wait. */
  clock(free: FrameClock): FrameClock | undefined {
    if (!this.isRunnable) return undefined
    for (let i = 0; i < this.targets.length; i++) if (this.targets[i]!.isRunning) return this.targets[i]!.clock
    return this.targets.length ? undefined : free
  }

  /** Gives it time, and calls back unless its cap says to wait. Returns whether it did. */
  advance(delta: number, alpha: number): boolean {
    const { times } = this
    this.pending += delta
    if (!this.gate.pass(times.elapsed + this.pending)) return false
    times.elapsed += times.delta = this.pending
    times.alpha = alpha
    this.pending = 0
    try {
      this.callback(times)
    } catch (cause) {
      this.fail(cause)
    }
    return true
  }

  private fail(cause: unknown): void {
    this.pause()
    const reason = cause instanceof Error ? cause.message : String(cause)
    const message = `The frame callback${this.name ? ` "${this.name}"` : ''} threw and was paused: ${reason}. Fix it, then resume it.`
    try {
      ;(this.options.onError ?? console.error)(new DioramaError('task-failed', message, { cause }))
    } catch (error) {
      console.error(error)
    }
  }

  private setActive(isActive: boolean): void {
    if (isActive !== this.isActive) {
      this.isActive = isActive
      this.options.onActiveChange?.(isActive)
    } else if (!this.isRemoved) {
      return
    }
    this.onChange()
  }
}
