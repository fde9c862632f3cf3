import type { WebGLRenderer } from 'three'
import type { CanvasSize } from '../../shared/canvas/CanvasSize'

const sizes = new WeakMap<WebGLRenderer, CanvasSize>()

/** Gives a renderer a size, unless it has it already. */
export function resizeRenderer(renderer: WebGLRenderer, size: CanvasSize): void {
  // A headset decides the size while it presents.
  if (renderer.xr?.isPresenting) return
  const last = sizes.get(renderer)
  if (last?.width === size.width && last.height === size.height && last.dpr === size.dpr) return
  sizes.set(renderer, size)
  if (last?.dpr !== size.dpr) renderer.setPixelRatio(size.dpr)
  renderer.setSize(size.width, size.height, false)
}
