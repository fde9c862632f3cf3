import type { EasingFunction } from '../easings'
import type { Channel } from './Channel'
import { EPSILON, type Timeline } from './Timeline'
import { type Numbers, writeNumber } from './writeNumber'

/** Channels in a row: enough for a vector. */
const MAX_LINES = 3
// A row of numbers. Each line then has its start, its change, and the last value if changes from outside matter.
const RATE = 0
const TIME = 1
const FROM = 2
const UNTIL = 3
const SECONDS = 4
const SHARE = 5
const COUNT = 6
const LINES = 7
const NUMBERS = LINES + 3 * MAX_LINES
/** A row of references: the easing, then each line's holder and key. */
const REFERENCES = 1 + 2 * MAX_LINES

/**
 * A fast lane for runs that are in the middle of one span and have its channels to themselves, as most are in most
 * frames. Their numbers lie side by side, where a run's own objects would cost a cache miss each. A run leaves
 * whenever anything else concerns it.
 */
export class Cruise {
  private numbers: Float64Array = new Float64Array(0)
  private readonly references: unknown[] = []
  private boarding: number = 0
  private boarder: Timeline | undefined

  /** Takes over a timeline in a row, if it qualifies. */
  board(row: number, timeline: Timeline, rate: number): void {
    const span = timeline.onlySpan
    if (!span) return
    this.makeRoom(row + 1)
    const { numbers } = this
    const at = row * NUMBERS
    numbers[at + COUNT] = 0
    this.boarding = row
    this.boarder = timeline
    const isTaken = span.describe(this)
    this.boarder = undefined
    if (!isTaken) return
    numbers[at + RATE] = rate
    numbers[at + TIME] = timeline.time
    numbers[at + FROM] = span.from
    numbers[at + UNTIL] = span.until
    numbers[at + SECONDS] = span.seconds
    numbers[at + SHARE] = NaN
    this.references[row * REFERENCES] = span.ease
    timeline.cruise = this
    timeline.row = row
  }

  /** For a span that describes itself: a channel is `start + change × share`. Returns whether there was room. */
  addLine(channel: Channel, start: number, change: number, last: number): boolean {
    const { numbers, references, boarding: row } = this
    const line = numbers[row * NUMBERS + COUNT]!++
    if (line >= MAX_LINES) return false
    const at = row * NUMBERS + LINES + 3 * line
    numbers[at] = start
    numbers[at + 1] = change
    numbers[at + 2] = last
    references[row * REFERENCES + 1 + 2 * line] = channel.holder
    references[row * REFERENCES + 2 + 2 * line] = channel.key
    channel.cruiser = this.boarder
    return true
  }

  /** Moves a row on. Returns false if the row is empty, or if this frame needs the run itself. */
  advance(row: number, delta: number): boolean {
    const { numbers, references } = this
    const at = row * NUMBERS
    if (at >= numbers.length || !numbers[at + RATE]) return false
    const time = numbers[at + TIME]! + delta * numbers[at + RATE]!
    if (numbers[at + UNTIL]! <= time + EPSILON) return false
    const ease = references[row * REFERENCES] as EasingFunction | undefined
    const linear = (time - numbers[at + FROM]!) / numbers[at + SECONDS]!
    const share = ease ? ease(linear) : linear
    if (!Number.isFinite(share)) return false
    const end = at + LINES + 3 * numbers[at + COUNT]!
    for (let line = at + LINES, ref = row * REFERENCES + 1; line < end; line += 3, ref += 2) {
      if (
        !Number.isNaN(numbers[line + 2]) &&
        (references[ref] as Numbers)[references[ref + 1] as string] !== numbers[line + 2]
      )
        return false
    }
    numbers[at + TIME] = time
    numbers[at + SHARE] = share
    for (let line = at + LINES, ref = row * REFERENCES + 1; line < end && numbers[at + RATE]; line += 3, ref += 2) {
      const holder = references[ref] as Numbers
      const key = references[ref + 1] as string
      writeNumber(holder, key, numbers[line]! + numbers[line + 1]! * share)
      if (!Number.isNaN(numbers[line + 2])) numbers[line + 2] = holder[key]!
    }
    return true
  }

  timeOf(row: number): number {
    return this.numbers[row * NUMBERS + TIME]!
  }

  /** Hands a timeline back, up to date. */
  land(timeline: Timeline): void {
    const { numbers } = this
    const at = timeline.row * NUMBERS
    timeline.cruise = undefined
    timeline.time = timeline.goal = numbers[at + TIME]!
    numbers[at + RATE] = 0
    this.references.fill(undefined, timeline.row * REFERENCES, (timeline.row + 1) * REFERENCES)
    if (Number.isNaN(numbers[at + SHARE])) return
    for (let line = 0; line < numbers[at + COUNT]!; line++)
      timeline.onlySpan!.catchUp(line, numbers[at + SHARE]!, numbers[at + LINES + 3 * line + 2]!)
  }

  private makeRoom(rows: number): void {
    while (this.references.length < rows * REFERENCES) this.references.push(undefined)
    if (this.numbers.length >= rows * NUMBERS) return
    const larger = new Float64Array(2 * rows * NUMBERS)
    larger.set(this.numbers)
    this.numbers = larger
  }
}
