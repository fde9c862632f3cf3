import type { Camera } from 'three'
import type { CanvasSize } from '../../shared/canvas/CanvasSize'
import { fitCamera } from './fitCamera'
import type { Stage } from './Stage'

/** A camera with current matrices, and the part of the canvas that it fills. */
export interface Lens {
  camera: Camera
  x: number
  y: number
  size: CanvasSize
}

/** One for each stage: one for all would keep the last camera alive, and through its parent a whole scene. */
const lenses = new WeakMap<Stage, Lens>()

/** What a point on the canvas looks through: the topmost view there, else the main camera. The object is reused. */
export function viewAt(stage: Stage, x: number, y: number): Lens {
  if (!lenses.has(stage)) lenses.set(stage, {} as Lens)
  const lens = lenses.get(stage)!
  for (let i = stage.views.length - 1; i >= 0; i--) {
    const view = stage.views[i]!
    const { camera } = view
    if (!camera || x < view.x || y < view.y || x >= view.x + view.width || y >= view.y + view.height) continue
    fitCamera(camera, view.width / view.height)
    camera.updateWorldMatrix(true, false)
    return Object.assign(lens, { camera, x: view.x, y: view.y, size: view })
  }
  lens.camera = stage.updateCamera()
  lens.x = lens.y = 0
  lens.size = stage.size
  return lens
}
