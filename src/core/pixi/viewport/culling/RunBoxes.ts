import { overlaps, setBox } from './boxes'

const RUN = 32

/**
 * The boxes of a list, and which are shown. Each run of neighbours has a box around it too, so that most of a map is
 * passed over in few steps, and what is left comes in the list's own order.
 */
export class RunBoxes {
  values: Float64Array = new Float64Array(0)
  shown: Uint8Array = new Uint8Array(0)
  private length: number = 0
  private runs: Float64Array = new Float64Array(0)
  /** For each run: whether its box is out of date, and whether any in it may be shown. */
  private isStale: Uint8Array = new Uint8Array(0)
  private isLive: Uint8Array = new Uint8Array(0)

  resize(length: number): void {
    this.length = length
    if (length <= this.shown.length) return
    const runs = Math.ceil((length * 1.25) / RUN)
    const { values, shown } = this
    ;(this.values = new Float64Array(4 * RUN * runs)).set(values)
    ;(this.shown = new Uint8Array(RUN * runs)).set(shown)
    this.runs = new Float64Array(4 * runs)
    this.isStale = new Uint8Array(runs).fill(1)
    this.isLive = new Uint8Array(runs).fill(1)
  }

  /** Call after writing a box into `values`. */
  set(index: number, isShown: boolean): void {
    const run = Math.floor(index / RUN)
    this.shown[index] = Number(isShown)
    this.isStale[run] = 1
    if (isShown) this.isLive[run] = 1
  }

  /** Visits at least those that are shown or that overlap the region. */
  forEachNear(region: Float64Array, visit: (index: number) => void): void {
    for (let run = 0; run * RUN < this.length; run++) {
      const end = Math.min(this.length, (run + 1) * RUN)
      if (this.isStale[run]) this.enclose(run, end)
      if (!this.isLive[run] && !overlaps(this.runs, 4 * run, region)) continue
      let isLive = 0
      for (let i = run * RUN; i < end; i++) {
        visit(i)
        isLive |= this.shown[i]!
      }
      this.isLive[run] = isLive
    }
  }

  /** The first shown index from this one on, or -1. */
  nextShown(from: number): number {
    for (let i = from; i < this.length; i++) {
      if (i % RUN === 0 && !this.isLive[i / RUN]) i += RUN - 1
      else if (this.shown[i]) return i
    }
    return -1
  }

  private enclose(run: number, end: number): void {
    const { values } = this
    let left = Infinity,
      top = Infinity,
      right = -Infinity,
      bottom = -Infinity
    for (let at = 4 * run * RUN; at < 4 * end; at += 4) {
      left = Math.min(left, values[at]!)
      top = Math.min(top, values[at + 1]!)
      right = Math.max(right, values[at + 2]!)
      bottom = Math.max(bottom, values[at + 3]!)
    }
    setBox(this.runs, 4 * run, left, top, right, bottom)
    this.isStale[run] = 0
  }
}
