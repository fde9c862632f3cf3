import type { DioramaError } from '../../errors/DioramaError'
import { toDioramaError } from '../../errors/toDioramaError'
import { isDestroyed, onDestroyed } from '../targets/lifetime'
import { Cruise } from './Cruise'
import type { Run, RunHost } from './Run'

/** What a set of runs needs from the frame loop. */
export interface RunsDriver {
  /** Whether `advance` is to be called on each frame. */
  setAwake: (isAwake: boolean) => void
  /** A target may have changed between frames. */
  invalidate: () => void
  report: (error: DioramaError) => void
}

/** The runs of one scope. They share one frame task, which is awake while any of them moves. */
export class Runs implements RunHost {
  /** In the order in which they began. A run's place is also its row in the fast lane. */
  private readonly queue: Run[] = []
  private readonly cruise: Cruise = new Cruise()
  private readonly moving: Set<Run> = new Set()
  private readonly byTarget: Map<object, { runs: Set<Run>; stopWatching: () => void }> = new Map()
  private overCount: number = 0
  private isInFrame: boolean = false

  constructor(private readonly driver: RunsDriver) {}

  /** Adds a run that may still be without its target. */
  add(run: Run): void {
    if (!run.isOver) this.queue.push(run)
  }

  /** Gives a run its target, with which it ends. Throws if that cannot do the action. */
  bind(run: Run, target: object): void {
    if (isDestroyed(target)) return run.cancel()
    run.bind(target)
    const entry = this.byTarget.get(target) ?? {
      runs: new Set(),
      stopWatching: onDestroyed(target, () => this.cancelOn(target)),
    }
    this.byTarget.set(target, entry)
    entry.runs.add(run)
  }

  advance(delta: number): void {
    const { queue, cruise } = this
    this.isInFrame = true
    // A run that begins meanwhile was not there for this frame's time.
    for (let i = 0, { length } = queue; i < length; i++) {
      try {
        if (!cruise.advance(i, delta) && queue[i]!.isMoving) queue[i]!.advance(delta, cruise, i)
      } catch (cause) {
        queue[i]!.cancel()
        this.failed(cause)
      }
    }
    this.isInFrame = false
    this.sweep()
  }

  cancelAll(): void {
    for (const run of [...this.queue]) run.cancel()
  }

  cancelOn(target: object): void {
    for (const run of [...(this.byTarget.get(target)?.runs ?? [])]) run.cancel()
  }

  changed(run: Run): void {
    if (run.isMoving) this.moving.add(run)
    else this.moving.delete(run)
    this.driver.setAwake(this.moving.size > 0)
    if (!run.isOver) return
    const entry = run.target && this.byTarget.get(run.target)
    if (entry?.runs.delete(run) && !entry.runs.size) {
      entry.stopWatching()
      this.byTarget.delete(run.target!)
    }
    this.overCount++
    if (this.isInFrame) return
    // A blink shows its target again.
    if (run.elapsed) this.driver.invalidate()
    this.sweep()
  }

  failed(cause: unknown): void {
    this.driver.report(
      toDioramaError(
        cause,
        'task-failed',
        'Code that an action called threw, which ends its run',
        'Fix the callback, listener or easing.',
      ),
    )
  }

  /** Drops the runs that are over, once they are half of all: it empties the fast lane, as the rows move. */
  private sweep(): void {
    const { queue } = this
    if (2 * this.overCount < queue.length) return
    let kept = 0
    for (let i = 0; i < queue.length; i++) {
      queue[i]!.land()
      if (!queue[i]!.isOver) queue[kept++] = queue[i]!
    }
    queue.length = kept
    this.overCount = 0
  }
}
