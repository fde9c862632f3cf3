import { FrameGate } from './FrameGate'

/** Absorbs rounding, so that sixty deltas of 1/60 make sixty steps of 1/60. */
const EPSILON = 1e-9

/** Time as one canvas sees it: display frames merged under an fps cap, and cut into fixed steps. */
export class FrameClock {
  readonly gate: FrameGate = new FrameGate()
  fixedStep: number = 1 / 60
  /** Whether the present display frame is one of this clock's. The next three fields describe it. */
  isDue: boolean = false
  delta: number = 0
  steps: number = 0
  alpha: number = 0
  private remainder: number = 0

  advance(time: number, delta: number, maxSteps: number): void {
    if (this.isDue) this.delta = this.steps = 0
    this.remainder += delta
    const steps = Math.floor((this.remainder + EPSILON) / this.fixedStep)
    this.remainder = Math.max(0, this.remainder - steps * this.fixedStep)
    this.steps += Math.min(steps, maxSteps)
    this.delta += delta
    this.alpha = this.remainder / this.fixedStep
    this.isDue = this.gate.pass(time)
  }
}
