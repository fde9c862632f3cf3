import type { TimeSource } from './TimeSource'

/** A time source that moves only when told to. */
export interface ManualTimeSource extends TimeSource {
  /**
   * Lets `seconds` (1/60) pass and runs a frame if the loop is awake, `frames` (1) times. Resolves once they are drawn.
   */
  step: (seconds?: number, frames?: number) => Promise<void>
}

/** Makes a time source for tests and offline rendering. Hand it to `scheduler.setTimeSource`. */
export function createManualTimeSource(): ManualTimeSource {
  let time = 0
  let listener: ((time: number) => Promise<void>) | undefined
  return {
    now: () => time,
    subscribe(onFrame) {
      listener = onFrame
      return () => {
        listener = undefined
      }
    },
    async step(seconds = 1 / 60, frames = 1) {
      for (let frame = 0; frame < frames; frame++) {
        time += seconds
        await listener?.(time)
      }
    },
  }
}
