import type { WebGLRenderer } from 'three'
import { Holdings } from '../resources/Holdings'
import type { CanvasSize } from './CanvasSize'
import { resizeRenderer } from './resizeRenderer'
import { SharedRenderer } from './SharedRenderer'
import type { RendererOptions, Surface } from './Surface'

/** A 2D canvas that shows what a shared renderer drew for it. */
export class SharedSurface implements Surface {
  readonly isShared: boolean = true
  readonly renderer: WebGLRenderer
  readonly contextCanvas: HTMLCanvasElement
  private readonly holdings: Holdings = new Holdings()
  private readonly shared: SharedRenderer

  constructor(readonly canvas: HTMLCanvasElement, options: RendererOptions) {
    this.shared = this.holdings.own(SharedRenderer.get(options))
    this.renderer = this.shared.renderer
    this.contextCanvas = this.renderer.domElement
  }

  begin(size: CanvasSize): void {
    const { renderer } = this
    resizeRenderer(renderer, size)
    this.shared.grow()
    // Another stage's frame callbacks may have left these changed, and its picture is still in the buffer.
    renderer.autoClear = true
    renderer.setRenderTarget(null)
    renderer.setScissorTest(false)
    renderer.setViewport(0, 0, size.width, size.height)
  }

  present(): void {
    const { canvas, shared: { buffer }, contextCanvas: { width, height } } = this
    if (canvas.width !== width) canvas.width = width
    if (canvas.height !== height) canvas.height = height
    const context = canvas.getContext('2d')!
    context.globalCompositeOperation = 'copy'
    context.drawImage(buffer, 0, buffer.height - height, width, height, 0, 0, width, height)
  }

  dispose(): void {
    const { buffer } = this.shared
    if (this.canvas.width >= buffer.width || this.canvas.height >= buffer.height) this.shared.shrink()
    this.holdings.dispose()
  }
}
