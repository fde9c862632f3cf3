import type { CanvasSize } from '../../shared/canvas/CanvasSize'
import type { PixiDevice } from './PixiDevice'

/** What a `PixiCanvas` draws through. */
export interface PixiSurface {
  readonly device: PixiDevice
  /** The element in the page. */
  readonly canvas: HTMLCanvasElement
  /** Readies the renderer for a picture of this size. Resizing clears a canvas, so it happens only here. */
  begin: (size: CanvasSize) => void
  /** Puts the picture on `canvas`. */
  present: () => void
  dispose: () => void
}
