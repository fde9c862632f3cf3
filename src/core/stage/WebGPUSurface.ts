import type { WebGLRenderer } from 'three'
import type { CanvasSize } from './CanvasSize'
import { OwnSurface } from './OwnSurface'

interface Internals {
  _animation: { start: () => void, stop: () => void, setContext: (context: unknown) => void }
  onDeviceLost: (info: unknown) => void
}

const NO_FRAMES = { requestAnimationFrame: (): number => 0, cancelAnimationFrame(): void {} }

/**
 * A canvas with three's `WebGPURenderer`. That runs a frame loop of its own to advance its nodes, which would never
 * sleep, so it is cut off from the display and ticked before each draw.
 */
export class WebGPUSurface extends OwnSurface {
  readonly isLossFinal: boolean = true
  private readonly animation: Internals['_animation']

  constructor(renderer: WebGLRenderer) {
    super(renderer)
    const internals = renderer as unknown as Internals
    const { onDeviceLost } = internals
    this.animation = internals._animation
    this.animation.stop()
    this.animation.setContext(NO_FRAMES)
    internals.onDeviceLost = (info) => {
      onDeviceLost.call(renderer, info)
      this.canvas.dispatchEvent(new Event('webglcontextlost'))
    }
  }

  override begin(size: CanvasSize): void {
    super.begin(size)
    this.animation.stop()
    this.animation.start()
  }
}
