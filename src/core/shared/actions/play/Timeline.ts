import type { Cruise } from './Cruise'
import type { Span } from './Span'

/** Absorbs rounding, so that a second is over after sixty frames of 1/60. */
export const EPSILON = 1e-9
/**
 * Spans that may finish in one frame. Any time that is left stays owed, so a loop of tiny steps cannot hang the page.
 */
const MAX_FINISHED = 10_000

/**
 * The time of one run, and the spans that are under way. A frame is cut at each span's end, so things happen in the
 * same order and from the same values at any frame rate.
 */
export class Timeline {
  time: number = 0
  /** Where the present frame ends. */
  goal: number = 0
  /** Stops the present frame short. */
  isHalted: boolean = false
  /** Where it is kept for now, if in the fast lane. Its own times are then behind until it lands. */
  cruise: Cruise | undefined = undefined
  row: number = 0
  private isCleared: boolean = false
  private readonly spans: Span[] = []

  /** `onRepeat` hears of each lap after the first. */
  constructor(readonly onRepeat: (laps: number) => void) {}

  /** The seconds that a span must last so as to finish in the next frame. */
  get untilNextFrame(): number {
    return this.goal - this.time + 1000 * EPSILON
  }

  /** The span under way, if there is just one and no time is owed. */
  get onlySpan(): Span | undefined {
    return this.spans.length === 1 && this.goal === this.time ? this.spans[0] : undefined
  }

  land(): void {
    this.cruise?.land(this)
  }

  /** Returns false if the step before has cancelled the run. */
  add(span: Span): boolean {
    if (this.isCleared) return false
    span.from = this.time
    span.until = this.time + span.seconds
    this.spans.push(span)
    return true
  }

  advance(delta: number): void {
    const { spans } = this
    const goal = (this.goal += delta)
    for (let finished = 0; finished < MAX_FINISHED && spans.length && !this.isHalted; finished++) {
      let first = 0
      for (let i = 1; i < spans.length; i++) if (spans[i]!.until < spans[first]!.until) first = i
      const span = spans[first]!
      if (span.until > goal + EPSILON) return this.moveTo(goal)
      if (span.until > this.time) this.moveTo(span.until)
      else span.moveTo(span.until)
      // What a span showed may have cancelled the run.
      if (spans[first] !== span) return
      spans.copyWithin(first, first + 1).pop()
      span.release()
      span.done()
    }
    if (this.isHalted) this.goal = this.time
  }

  /** Drops what is under way, and leaves the target where it is. */
  clear(): void {
    this.land()
    this.isCleared = true
    for (let span = this.spans.pop(); span; span = this.spans.pop()) span.release()
  }

  private moveTo(time: number): void {
    if (time <= this.time) return
    const { spans } = this
    this.time = time
    for (let i = 0; i < spans.length; i++) spans[i]!.moveTo(time)
  }
}
