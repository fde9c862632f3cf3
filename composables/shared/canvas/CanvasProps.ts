import type { RenderMode } from '../../../src/core/shared/loop/FrameTarget'
import type { Theme } from '../../../src/core/shared/canvas/Theme'

/** The props that canvases of both engines have. */
export interface CanvasProps {
  /** Says what the canvas shows, to assistive technology. */
  alt?: string
  /**
   * An image's URL. It stands in for the picture until the first one is drawn: on the server too, and without WebGL.
   */
  poster?: string
  /** `auto` draws when something changed or a frame callback runs; `manual` only on `render()`. @default 'auto' */
  renderMode?: RenderMode
  /** The most frames a second, for drawing and for frame callbacks; 0 is no cap. @default 0 */
  fps?: number
  /** Stops time: frame callbacks and animations wait. Changes are still drawn. @default false */
  paused?: boolean
  /** Seconds between runs of the `fixed` phase. @default 1/60 */
  fixedStep?: number
  /** In CSS pixels, or a CSS length. @default the parent's width */
  width?: number | string
  /** In CSS pixels, or a CSS length. @default the parent's height, or 9/16 of the width */
  height?: number | string
  /** Buffer pixels per CSS pixel. @default the device's, at most 2 */
  dpr?: number
  /** The background's opacity. @default 1 with a clear colour or a theme, else 0 */
  clearAlpha?: number
  /** Gives the background, unless `clearColor` does. */
  theme?: Theme
}
