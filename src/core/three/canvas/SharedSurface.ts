import type { WebGLRenderer } from 'three'
import { DisposableScope } from '../../shared/resources/DisposableScope'
import type { CanvasSize } from '../../shared/canvas/CanvasSize'
import { resizeRenderer } from './resizeRenderer'
import { SharedRenderer } from './SharedRenderer'
import type { RendererOptions, Surface } from './Surface'

/** A 2D canvas that shows what a shared renderer drew for it. */
export class SharedSurface implements Surface {
  readonly isShared: boolean = true
  readonly renderer: WebGLRenderer
  readonly contextCanvas: HTMLCanvasElement
  private readonly disposables: DisposableScope = new DisposableScope()
  private readonly shared: SharedRenderer

  constructor(
    readonly canvas: HTMLCanvasElement,
    options: RendererOptions,
  ) {
    this.shared = this.disposables.own(SharedRenderer.get(options))
    this.renderer = this.shared.renderer
    this.contextCanvas = this.renderer.domElement
  }

  begin(size: CanvasSize): void {
    const { renderer } = this
    resizeRenderer(renderer, size)
    this.shared.buffer.grow()
    // Another stage's frame callbacks may have left these changed, and its picture is still in the buffer.
    renderer.autoClear = true
    renderer.setRenderTarget(null)
    renderer.setScissorTest(false)
    renderer.setViewport(0, 0, size.width, size.height)
  }

  present(): void {
    this.shared.buffer.copyTo(this.canvas)
  }

  dispose(): void {
    this.shared.buffer.release(this.canvas)
    this.disposables.dispose()
  }
}
