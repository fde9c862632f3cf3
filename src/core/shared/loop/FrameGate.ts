/** Seconds by which a frame may be early. Display timestamps jitter, and a cap of 60 must not halve a 60 Hz display. */
const TOLERANCE = 0.002

/** Lets through at most `fps` frames a second. The remainder carries over, so the rate holds on any display. */
export class FrameGate {
  /** 0 for no cap. */
  fps: number = 0
  private lastSlot: number = -Infinity

  pass(time: number): boolean {
    if (!this.fps) return true
    const interval = 1 / this.fps
    const late = time - this.lastSlot - interval
    if (late < -Math.min(TOLERANCE, interval / 4)) return false
    this.lastSlot = late < interval ? this.lastSlot + interval : time
    return true
  }
}
