import { type Camera, type OrthographicCamera, type Ray, Vector3, type Vector3Like } from 'three'
import type { CanvasSize } from '../../shared/canvas/CanvasSize'

/** Where a world point lies on a canvas. */
export interface ScreenPoint {
  /** CSS pixels from the canvas's left edge. */
  x: number
  /** CSS pixels from the canvas's top edge. */
  y: number
  /** World units in front of the camera; negative behind it. */
  depth: number
  /** Whether it is inside the camera's view. Other objects may still cover it. */
  isVisible: boolean
}

const point = /* @__PURE__ */ new Vector3()

/** The camera's matrices must be current. */
export function projectToScreen(world: Vector3Like, camera: Camera, size: CanvasSize, out: ScreenPoint): ScreenPoint {
  const depth = -point.copy(world).applyMatrix4(camera.matrixWorldInverse).z
  const { near = 0, far = Infinity } = camera as Partial<OrthographicCamera>
  point.applyMatrix4(camera.projectionMatrix)
  out.x = ((point.x + 1) / 2) * size.width
  out.y = ((1 - point.y) / 2) * size.height
  out.depth = depth
  out.isVisible = depth >= near && depth <= far && Math.abs(point.x) <= 1 && Math.abs(point.y) <= 1
  return out
}

/** The ray through a screen point. It starts at the camera, or on the plane of an orthographic one. */
export function rayFromScreen(x: number, y: number, camera: Camera, size: CanvasSize, out: Ray): Ray {
  point.set((x / size.width) * 2 - 1, 1 - (y / size.height) * 2, 0.5).applyMatrix4(camera.projectionMatrixInverse)
  if ((camera as OrthographicCamera).isOrthographicCamera) {
    out.origin.copy(point).setZ(0)
    out.direction.set(0, 0, -1)
  } else {
    out.origin.set(0, 0, 0)
    out.direction.copy(point)
  }
  return out.applyMatrix4(camera.matrixWorld)
}
