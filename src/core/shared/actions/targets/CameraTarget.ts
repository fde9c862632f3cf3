import { sharedState } from './sharedState'

/** What an action needs of the 2D camera. */
export interface MovableCamera {
  readonly position: { readonly x: number; readonly y: number }
  readonly zoom: number
  moveTo: (x: number, y: number, zoom?: number) => void
}

/**
 * The camera behind each result of `usePixiCamera`, by that result's `pan`, which survives `reactive()` and spreading.
 */
export const camerasByPan: WeakMap<object, MovableCamera> = /* @__PURE__ */ new WeakMap()

/** The 2D camera as plain numbers. It is changed through its methods, so its bounds and zoom limits hold. */
export class CameraTarget {
  /** For error messages. */
  readonly type: string = '2D camera'
  readonly position: { x: number; y: number }

  private constructor(private readonly camera: MovableCamera) {
    const { position } = camera
    this.position = {
      get x() {
        return position.x
      },
      set x(x) {
        camera.moveTo(x, position.y)
      },
      get y() {
        return position.y
      },
      set y(y) {
        camera.moveTo(position.x, y)
      },
    }
  }

  static of(camera: MovableCamera): CameraTarget {
    return sharedState(camera, 'target', () => new CameraTarget(camera))
  }

  get zoom(): number {
    return this.camera.zoom
  }
  set zoom(zoom: number) {
    this.camera.moveTo(this.position.x, this.position.y, zoom)
  }
}
