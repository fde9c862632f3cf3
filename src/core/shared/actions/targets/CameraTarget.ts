import type { Camera2D } from '../../../pixi/viewport/Camera2D'
import { sharedState } from './sharedState'

/** The 2D camera as plain numbers. It is changed through its methods, so its bounds and zoom limits hold. */
export class CameraTarget {
  /** For error messages. */
  readonly type: string = '2D camera'
  readonly position: { x: number, y: number }

  private constructor(private readonly camera: Camera2D) {
    const { position } = camera
    this.position = {
      get x() { return position.x },
      set x(x) { camera.moveTo(x, position.y) },
      get y() { return position.y },
      set y(y) { camera.moveTo(position.x, y) },
    }
  }

  static of(camera: Camera2D): CameraTarget {
    return sharedState(camera, 'target', () => new CameraTarget(camera))
  }

  get zoom(): number { return this.camera.zoom }
  set zoom(zoom: number) { this.camera.moveTo(this.position.x, this.position.y, zoom) }
}
