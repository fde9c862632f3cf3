import type { ColorSource, Container, WebGLRenderer } from 'pixi.js'
import type { DioramaError } from '../../../src/core/shared/errors/DioramaError'
import type { FrameTimes } from '../../../src/core/shared/loop/Scheduler'
import type { PixiRendererOptions } from '../../../src/core/pixi/canvas/PixiDevice'
import type { CanvasSize } from '../../../src/core/shared/canvas/CanvasSize'
import type { ContextMode } from '../../../src/core/shared/canvas/ContextMode'
import type { CanvasProps } from '../../shared/canvas/CanvasProps'

/** The Pixi objects of a canvas. */
export interface PixiState {
  /** The root container. */
  scene: Container
  /** The renderer. On a shared surface, other canvases use it too. */
  renderer: WebGLRenderer
}

/** The props of `PixiCanvas`. */
export interface PixiCanvasProps extends CanvasProps {
  /** A container of yours to draw. The canvas's own children go into it, and it is not destroyed. */
  scene?: Container | null
  /** The background. @default transparent */
  clearColor?: ColorSource
  /** A change makes a new renderer. */
  rendererOptions?: PixiRendererOptions
  /**
   * `auto` gives the page's first 6 canvases, of both engines together, a context each, and lets the rest share one.
   * @default 'auto'
   */
  context?: ContextMode
  /** Called once, when the renderer exists and the children are mounted. */
  start?: (state: PixiState) => void
  /** Called on each frame. It keeps the canvas drawing. The object is reused. */
  update?: (state: PixiState & FrameTimes) => void
}

/** The events of `PixiCanvas`. */
export interface PixiCanvasEmits {
  /** The renderer exists and the children are mounted. Again after a new renderer. */
  ready: [state: PixiState]
  /** The first picture has been drawn. */
  'first-render': [state: PixiState]
  /** Just before each draw. */
  'before-render': [state: PixiState]
  /** Just after each draw. */
  'after-render': [state: PixiState]
  /** The size or the pixel ratio changed. Also the first size. */
  resize: [size: CanvasSize]
  /** A click that began and ended on no interactive object. */
  'pointer-missed': [event: MouseEvent]
  /** The browser took the WebGL context away. Nothing draws until it is restored. */
  'context-lost': []
  /** The context is back, and the picture returns by itself. */
  'context-restored': []
  /** Also gets the errors of the components inside that have no listener of their own. */
  error: [error: DioramaError]
}
