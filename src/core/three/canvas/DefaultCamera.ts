import { type Camera, OrthographicCamera, PerspectiveCamera, Vector3 } from 'three'
import { invalidValueError, expectNumber, expectOneOf } from '../../shared/errors/validation'
import { setMath } from '../objects/setMath'

/** The projection of a canvas's default camera. */
export type CameraType = 'perspective' | 'orthographic'

/** The camera of a canvas that declares none. Both types show the plane through the origin at the same size. */
export class DefaultCamera {
  private readonly perspective: PerspectiveCamera = new PerspectiveCamera(50)
  private readonly orthographic: OrthographicCamera = new OrthographicCamera()
  private readonly position: Vector3 = new Vector3()
  camera: Camera = this.perspective

  constructor() {
    this.setPosition(undefined)
  }

  setType(type: CameraType | undefined): void {
    const next = this[expectOneOf('cameraType', type ?? 'perspective', ['perspective', 'orthographic'])]
    next.position.copy(this.camera.position)
    next.quaternion.copy(this.camera.quaternion)
    this.camera = next
  }

  setFov(fov: number | undefined): void {
    this.perspective.fov = expectNumber('fov', fov ?? 50, 0.01, 179.99)
    this.project()
  }

  setPosition(position: unknown): void {
    if (typeof position === 'number') throw invalidValueError('cameraPosition', position, '[x, y, z] or a Vector3')
    setMath(this.position, position ?? [0, 0, 5], 'cameraPosition')
    this.camera.position.copy(this.position)
    this.camera.lookAt(0, 0, 0)
    this.project()
  }

  private project(): void {
    const { perspective, orthographic } = this
    orthographic.top = (this.position.length() || 1) * Math.tan((perspective.fov * Math.PI) / 360)
    orthographic.bottom = -orthographic.top
    orthographic.updateProjectionMatrix()
    perspective.updateProjectionMatrix()
  }
}
