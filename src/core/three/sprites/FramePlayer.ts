import type { SheetFrame } from './SheetFrame'

const DEFAULT_FPS = 12

/** Steps through some frames of a sheet, each for its own time. */
export class FramePlayer {
  /** In place of the sheet's durations. */
  fps: number | undefined
  isLooping: boolean = true
  hasEnded: boolean = false
  private step: number = 0
  private shownFor: number = 0

  constructor(
    private readonly frames: readonly SheetFrame[],
    readonly indices: readonly number[],
  ) {}

  /** The present frame's index in the sheet. */
  get index(): number {
    return this.indices[this.step]!
  }

  restart(): void {
    this.step = this.shownFor = 0
    this.hasEnded = false
  }

  advance(seconds: number): void {
    // The margin keeps six steps of 1/60 from falling short of a tenth.
    for (this.shownFor += seconds; !this.hasEnded && this.shownFor >= this.duration - 1e-9;) {
      this.shownFor -= this.duration
      this.hasEnded = !this.isLooping && this.step === this.indices.length - 1
      if (!this.hasEnded) this.step = (this.step + 1) % this.indices.length
    }
  }

  private get duration(): number {
    return Math.max(this.fps ? 1 / this.fps : (this.frames[this.index]!.duration ?? 1 / DEFAULT_FPS), 1e-3)
  }
}
