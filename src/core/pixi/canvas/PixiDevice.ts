import type { WebGLRenderer } from 'pixi.js'
import { toDioramaError } from '../../shared/errors/toDioramaError'
import { DisposableScope } from '../../shared/resources/DisposableScope'
import type { CanvasSize } from '../../shared/canvas/CanvasSize'
import { forwardContextEvents } from '../../shared/canvas/forwardContextEvents'
import { PoolScreen } from '../internals/PoolScreen'
import { pixi } from './loadPixi'

/** Options for Pixi's renderer and its context. */
export interface PixiRendererOptions {
  /** @default true */
  antialias?: boolean
  /** Draws everything at whole pixels. @default false */
  roundPixels?: boolean
  /** Draws through a texture, which blend modes such as `overlay` need. @default false */
  useBackBuffer?: boolean
  /** Keeps the picture readable after the browser has shown it. @default false */
  preserveDrawingBuffer?: boolean
  /** Which GPU to ask for. @default 'default' */
  powerPreference?: WebGLPowerPreference
}

/** A Pixi renderer on a WebGL context. */
export class PixiDevice {
  readonly renderer: WebGLRenderer
  /** Resolves when it can draw. */
  readonly ready: Promise<void>
  /** What lives as long as the renderer does. */
  readonly disposables: DisposableScope = new DisposableScope()
  private isDisposed: boolean = false
  private size: CanvasSize | undefined

  /**
   * Pixi resizes `canvas`. Unless that is the context's own, it is a stand-in, and Pixi draws into the bottom-left
   * corner.
   */
  constructor(
    readonly gl: WebGL2RenderingContext,
    canvas: HTMLCanvasElement,
    options: PixiRendererOptions,
  ) {
    try {
      this.renderer = new pixi.QuietRenderer(canvas === gl.canvas)
    } catch (cause) {
      throw toDioramaError(
        cause,
        'renderer-failed',
        'Pixi could not start',
        'Under a Content-Security-Policy, import "pixi.js/unsafe-eval" once.',
      )
    }
    this.ready = this.init(canvas, options)
  }

  /** Call before using the context, and `leave` after. They matter where another engine has it in between. */
  enter(): void {}
  leave(): void {}

  /** Sizes the picture as three would: Pixi rounds a fractional buffer size, and three floors it. */
  resize(size: CanvasSize): void {
    const { width, height, dpr } = size
    if (this.size?.width === width && this.size.height === height && this.size.dpr === dpr) return
    this.size = size
    this.renderer.resize(Math.floor(width * dpr) / dpr, Math.floor(height * dpr) / dpr, dpr)
  }

  /** For one of several pictures that this renderer draws in turn: returns its `resize`. */
  openScreen(disposables: DisposableScope): (size: CanvasSize) => void {
    const screen = disposables.own(new PoolScreen())
    return size => {
      screen.resize(size)
      this.resize(size)
    }
  }

  dispose(): void {
    this.isDisposed = true
    this.disposables.dispose()
  }

  private async init(
    canvas: HTMLCanvasElement,
    { antialias, roundPixels, useBackBuffer }: PixiRendererOptions,
  ): Promise<void> {
    const { gl, renderer, disposables } = this
    // A browser restores only a context whose loss was handled, which Pixi does once it has started.
    const askBack = (event: Event): void => event.preventDefault()
    gl.canvas.addEventListener('webglcontextlost', askBack)
    disposables.defer(() => gl.canvas.removeEventListener('webglcontextlost', askBack))
    await renderer.init({
      context: gl,
      canvas,
      width: 1,
      height: 1,
      backgroundAlpha: 0,
      antialias,
      roundPixels,
      useBackBuffer,
    })
    disposables.defer(() => this.within(() => renderer.destroy()))
    if (canvas !== gl.canvas)
      disposables.defer(forwardContextEvents(gl.canvas, canvas, recover => this.within(recover)))
    if (this.isDisposed) disposables.dispose()
  }

  private within(work: () => void): void {
    this.enter()
    try {
      work()
    } finally {
      this.leave()
    }
  }
}
