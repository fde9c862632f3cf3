import type { TimeSource } from './TimeSource'

/** Frames from `requestAnimationFrame`. On a server there are none. */
export const displayTimeSource: TimeSource = {
  now: () => performance.now() / 1000,
  subscribe(onFrame) {
    if (typeof requestAnimationFrame === 'undefined') return () => {}
    let isSubscribed = true
    let handle = requestAnimationFrame(tick)

    // The next frame is requested after this one is drawn, so that a lone redraw costs one request.
    function tick(milliseconds: number): void {
      void onFrame(milliseconds / 1000).finally(requestNext)
    }
    function requestNext(): void {
      if (isSubscribed) handle = requestAnimationFrame(tick)
    }
    return () => {
      isSubscribed = false
      cancelAnimationFrame(handle)
    }
  },
}
