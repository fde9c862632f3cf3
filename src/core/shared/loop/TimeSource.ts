/** Where the scheduler's frames come from: the display, a test, GSAP's ticker or an XR session. */
export interface TimeSource {
  /**
   * Called when the loop wakes. Call `onFrame` with a time in seconds, once a frame, until the returned function is
   * called. Its promise resolves when the frame is drawn.
   */
  subscribe: (onFrame: (time: number) => Promise<void>) => () => void
  /** The present time on the same scale. Without it, the first frame after a sleep has a `delta` of 0. */
  now?: () => number
}
