import { isThreeBefore } from './revision'

/** The frame loop of a `WebGPURenderer`, which advances its nodes. */
interface Animation {
  start: () => void
  stop: () => void
  setContext?: (context: unknown) => void
}

const NO_FRAMES = { requestAnimationFrame: (): number => 0, cancelAnimationFrame(): void {} }

/**
 * Cuts a `WebGPURenderer`'s own loop, which would never sleep, off from the display. Returns a function that runs one
 * tick of it. If this three has no such loop to reach, it is left running and there is nothing to tick.
 */
export function takeOverFrameLoop(renderer: object): (() => void) | undefined {
  const animation = (renderer as { _animation?: Animation })._animation
  if (!animation?.setContext) return undefined
  animation.stop()
  animation.setContext(NO_FRAMES)
  return () => {
    animation.stop()
    animation.start()
  }
}

/** Call when a `WebGPURenderer` is disposed. In three 0.183, disposing a material that it drew would then throw. */
export function forgetNodes(renderer: object): void {
  if (isThreeBefore(184)) Object.assign((renderer as { _nodes?: object })._nodes ?? {}, { delete() {} })
}
