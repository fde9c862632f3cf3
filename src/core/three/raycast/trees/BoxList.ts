import type { Box3 } from 'three'
import type { Steps } from './TimeSlicedJob'

const STEP = 16384
const SAMPLES = 255
/** A few units in the last place of a 32-bit float, so that rounding never shrinks a box. */
const SLACK = 2 ** -21

/** Numbered boxes that can be divided in space, in steps. */
export class BoxList {
  readonly items: Uint32Array
  /** For each item, the lower corner and then the upper. */
  readonly boxes: Float32Array
  size = 0

  constructor(capacity: number) {
    this.items = new Uint32Array(capacity)
    this.boxes = new Float32Array(capacity * 6)
  }

  /** Leaves out a box that is not finite: nothing in it can be hit, and it would spoil the boxes above it. */
  add(item: number, { min, max }: Box3): void {
    const slack = SLACK * Math.max(-min.x, -min.y, -min.z, max.x, max.y, max.z)
    if (!Number.isFinite(slack)) return
    const { boxes } = this
    const at = this.size * 6
    boxes[at] = min.x - slack
    boxes[at + 1] = min.y - slack
    boxes[at + 2] = min.z - slack
    boxes[at + 3] = max.x + slack
    boxes[at + 4] = max.y + slack
    boxes[at + 5] = max.z + slack
    this.items[this.size++] = item
  }

  /** Reorders a range into two near halves on either side of a plane, and returns where the second begins. */
  *split(start: number, end: number): Steps<number> {
    const { axis, pivot } = this.choosePlane(start, end)
    let middle = start
    for (let from = start; from < end; from += STEP) {
      middle = this.gather(middle, from, Math.min(end, from + STEP), axis, pivot)
      yield
    }
    // Boxes that coincide cannot be told apart, and any cut serves.
    return middle > start && middle < end ? middle : (start + end) >>> 1
  }

  /** Twice the centre. */
  private key(at: number, axis: number): number {
    return this.boxes[at * 6 + axis]! + this.boxes[at * 6 + axis + 3]!
  }

  /** The median of a sample along its widest axis. The golden ratio keeps the sample out of step with a grid. */
  private choosePlane(start: number, end: number): { axis: number; pivot: number } {
    const keys = new Float64Array(SAMPLES)
    let best = { axis: 0, pivot: 0, spread: -1 }
    for (let axis = 0; axis < 3; axis++) {
      for (let i = 0; i < SAMPLES; i++)
        keys[i] = this.key(start + Math.floor(((i * 0.618033988749895) % 1) * (end - start)), axis)
      keys.sort()
      const spread = keys[SAMPLES - 1]! - keys[0]!
      if (spread > best.spread) best = { axis, pivot: keys[SAMPLES >> 1]!, spread }
    }
    return best
  }

  /** Moves the boxes from `from` to `to` that lie below the pivot down to `middle`, and returns their new end. */
  private gather(middle: number, from: number, to: number, axis: number, pivot: number): number {
    const { items, boxes } = this
    for (let at = from; at < to; at++) {
      if (this.key(at, axis) >= pivot) continue
      const item = items[at]!
      items[at] = items[middle]!
      items[middle] = item
      for (let i = 0; i < 6; i++) {
        const value = boxes[at * 6 + i]!
        boxes[at * 6 + i] = boxes[middle * 6 + i]!
        boxes[middle * 6 + i] = value
      }
      middle++
    }
    return middle
  }
}
