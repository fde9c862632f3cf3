import type { Camera, ColorRepresentation, Scene, ToneMapping, Vector3Like, WebGLRenderer } from 'three'
import type { DioramaError } from '../../../src/core/shared/errors/DioramaError'
import type { FrameTimes } from '../../../src/core/shared/loop/Scheduler'
import type { CanvasSize } from '../../../src/core/shared/canvas/CanvasSize'
import type { ContextMode } from '../../../src/core/shared/canvas/ContextMode'
import type { CameraType } from '../../../src/core/three/canvas/DefaultCamera'
import type { ShadowType, ToneMappingName } from '../../../src/core/three/canvas/RendererSettings'
import type { RendererFactory, RendererOptions } from '../../../src/core/three/canvas/Surface'
import type { CanvasProps } from '../../shared/canvas/CanvasProps'

/** The three objects of a canvas. */
export interface ThreeState {
  /** The active scene. */
  scene: Scene
  /** The active camera. */
  camera: Camera
  /** The renderer. On a shared surface, other canvases use it too. */
  renderer: WebGLRenderer
}

/** The props of `ThreeCanvas`. */
export interface ThreeCanvasProps extends CanvasProps {
  /** A scene of yours, or the name of a `ThreeScene`. The canvas's own children go into whichever is active. */
  scene?: Scene | string | null
  /** A camera of yours, or the name of a declared one. @default the first declared, else the default camera */
  camera?: Camera | string | null
  /** Of the default camera. @default 'perspective' */
  cameraType?: CameraType
  /** The default camera's vertical field of view, in degrees. @default 50 */
  fov?: number
  /** Where the default camera is. It faces the origin. @default [0, 0, 5] */
  cameraPosition?: readonly number[] | Vector3Like
  /** The background. @default transparent */
  clearColor?: ColorRepresentation
  /** Whether lights with `cast-shadow` cast them; `true` is `pcf`. @default false */
  shadows?: boolean | ShadowType
  /** @default 'none' */
  toneMapping?: ToneMappingName | ToneMapping
  /** Brightness before tone mapping; it has no effect with `none`. @default 1 */
  exposure?: number
  /**
   * Makes `#include <snoise>` and `#include <cnoise>` available to shaders: 2D simplex and Perlin noise.
   * @default false
   */
  injectShaders?: boolean
  /** For the `WebGLRenderer` constructor. A change makes a new renderer. */
  rendererOptions?: RendererOptions
  /** Makes the renderer, in place of ours. May be async. */
  renderer?: RendererFactory
  /** `auto` gives the page's first 6 canvases a context each, and lets the rest share one. @default 'auto' */
  context?: ContextMode
  /**
   * `css` shows only `Css3D` and `Html` content, with no WebGL context; `renderer` is then a `CSS3DRenderer`.
   * @default 'webgl'
   */
  renderType?: 'webgl' | 'css'
  /** Called once, when the renderer exists and the children are mounted. */
  start?: (state: ThreeState) => void
  /** Called on each frame. It keeps the canvas drawing. The object is reused. */
  update?: (state: ThreeState & FrameTimes) => void
}

/** The events of `ThreeCanvas`. */
export interface ThreeCanvasEmits {
  /** The renderer exists and the children are mounted. Again after a new renderer. */
  ready: [state: ThreeState]
  /** The first picture has been drawn. */
  'first-render': [state: ThreeState]
  /** Just before each draw. */
  'before-render': [state: ThreeState]
  /** Just after each draw. */
  'after-render': [state: ThreeState]
  /** The size or the pixel ratio changed. Also the first size. */
  resize: [size: CanvasSize]
  /** A click reached no object that has a pointer listener. */
  'pointer-missed': [event: MouseEvent]
  /** The browser took the WebGL context away. Nothing draws until it is restored. */
  'context-lost': []
  /** The context is back, and the picture returns by itself. */
  'context-restored': []
  /** Also gets the errors of the components inside that have no listener of their own. */
  error: [error: DioramaError]
}
