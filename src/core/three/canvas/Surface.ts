import type { WebGLRenderer, WebGLRendererParameters } from 'three'
import type { DioramaError } from '../../shared/errors/DioramaError'
import type { CanvasSize } from '../../shared/canvas/CanvasSize'

/** Options for three's `WebGLRenderer` constructor. `antialias` and `stencil` default to true. */
export type RendererOptions = Omit<WebGLRendererParameters, 'canvas' | 'context'>

/** The least that a renderer from a factory must have. */
export type RendererLike = Pick<WebGLRenderer, 'domElement' | 'render' | 'setPixelRatio' | 'setSize' | 'dispose'>

/** Makes a renderer that draws on the given canvas. The canvas disposes it. */
export type RendererFactory = (canvas: HTMLCanvasElement) => RendererLike | Promise<RendererLike>

/** What a stage draws through. */
export interface Surface {
  readonly renderer: WebGLRenderer
  /** The element in the page. */
  readonly canvas: HTMLCanvasElement
  /** The element that gets the context's loss and restore events. */
  readonly contextCanvas: HTMLCanvasElement
  readonly isShared: boolean
  /** Whether it shows DOM alone, with three's `CSS3DRenderer` in place of a `WebGLRenderer`. */
  readonly isCss?: boolean
  /** Whether a lost context stays lost, so that only a new surface helps. */
  readonly isLossFinal?: boolean
  /** Set by its stage, for what goes wrong inside a draw. */
  report?: (error: DioramaError) => void
  /** Readies the renderer for a picture of this size. Resizing clears a canvas, so it happens only here. */
  begin: (size: CanvasSize) => void
  /** Puts the picture on `canvas`. */
  present: () => void
  dispose: () => void
}
