import type { Camera } from 'three'
import type { CanvasSize } from '../../shared/canvas/CanvasSize'

/** A rectangle of a canvas that shows the scene through a camera of its own. In CSS pixels from the top left. */
export interface StageView extends CanvasSize {
  readonly x: number
  readonly y: number
  readonly camera: Camera | undefined
}
