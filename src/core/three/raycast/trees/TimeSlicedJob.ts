/** Work in steps that each take well under a frame. */
export type Steps<Result = void> = Generator<void, Result, void>

const SLICE_MS = 8

const unfinished = new Set<TimeSlicedJob>()
const queue = new Map<TimeSlicedJob, Steps>()
const waiting: (() => void)[] = []
let sliceTimer: ReturnType<typeof setTimeout> | undefined
let warned = false

/**
 * Background work on the main thread: it waits, loads its code, and runs in short slices, one build at a time. Unlike
 * a worker it needs no copy of the geometry, no bundler set-up and no leave from a Content-Security-Policy.
 */
export class TimeSlicedJob {
  private readonly timer: ReturnType<typeof setTimeout>

  /** `load` is called after the delay. Before each slice, `isWanted` can call the work off. */
  constructor(
    delayMs: number,
    load: () => Promise<Steps>,
    private readonly isWanted: () => boolean,
  ) {
    unfinished.add(this)
    this.timer = setTimeout(() => {
      if (isWanted())
        load().then(
          steps => this.enqueue(steps),
          cause => this.fail(cause),
        )
      else this.stop()
    }, delayMs)
  }

  /** Resolves when no build is waiting, loading or running. */
  static async settled(): Promise<void> {
    while (unfinished.size) await new Promise<void>(resolve => waiting.push(resolve))
  }

  private static runSlice(): void {
    const deadline = performance.now() + SLICE_MS
    for (const [build, steps] of queue) {
      build.advance(steps, deadline)
      if (performance.now() >= deadline) break
    }
    sliceTimer = queue.size ? setTimeout(TimeSlicedJob.runSlice) : undefined
  }

  stop(): void {
    clearTimeout(this.timer)
    queue.delete(this)
    unfinished.delete(this)
    if (!queue.size) {
      clearTimeout(sliceTimer)
      sliceTimer = undefined
    }
    if (!unfinished.size) waiting.splice(0).forEach(resolve => resolve())
  }

  private enqueue(steps: Steps): void {
    if (!unfinished.has(this)) return
    queue.set(this, steps)
    sliceTimer ??= setTimeout(TimeSlicedJob.runSlice)
  }

  private advance(steps: Steps, deadline: number): void {
    try {
      if (this.isWanted()) {
        while (!steps.next().done) {
          if (performance.now() >= deadline) return
        }
      }
      this.stop()
    } catch (cause) {
      this.fail(cause)
    }
  }

  /** Plain casts give the same answers, so a failure is worth a warning and no more. */
  private fail(cause: unknown): void {
    this.stop()
    if (!warned)
      console.warn(
        'vue-diorama: a picking tree could not be loaded or built, so casts at its geometry stay slow. If a chunk failed to arrive, reload the page.',
        cause,
      )
    warned = true
  }
}
