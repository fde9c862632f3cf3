import { Box3, DirectionalLight, Group, HemisphereLight, type Mesh, type Object3D, Sphere, Vector3 } from 'three'
import { forEachPoint } from '../bounds/forEachPoint'
import type { DisposableScope } from '../../shared/resources/DisposableScope'

/**
 * The shadow's area is this much wider than needed, so that it stays put, and does not shimmer, while things move in
 * it.
 */
const SLACK = 1.25

/** Sky light, a warm key and a cool fill. The key's shadow fits whatever casts one. */
export class LightRig {
  readonly group: Group = new Group()
  readonly key: DirectionalLight = new DirectionalLight('#fff6ea')
  /** Towards the key light, of unit length. */
  readonly direction: Vector3 = new Vector3(0, 1, 0)
  private readonly sky: HemisphereLight = new HemisphereLight('#ffffff', '#6f6a66')
  private readonly fill: DirectionalLight = new DirectionalLight('#e4edff')
  private readonly area: Sphere = new Sphere(undefined, 5)
  private readonly needed: Sphere = new Sphere()
  private readonly box: Box3 = new Box3()

  constructor(disposables: DisposableScope) {
    this.key.shadow.mapSize.setScalar(2048)
    this.key.shadow.radius = 3
    this.group.add(this.sky, disposables.own(this.key), this.key.target, this.fill)
  }

  setIntensity(intensity: number): void {
    this.sky.intensity = 1.1 * intensity
    this.key.intensity = 2.1 * intensity
    this.fill.intensity = 0.5 * intensity
  }

  /** Call before each draw. */
  update(scene: Object3D, hasShadow: boolean): void {
    const { key, area, needed, direction } = this
    this.box.makeEmpty()
    if (hasShadow) {
      scene.updateMatrixWorld()
      scene.traverseVisible(this.measure)
    }
    this.box.getBoundingSphere(needed)
    const fits =
      needed.center.distanceTo(area.center) + needed.radius <= area.radius &&
      needed.radius * SLACK * SLACK >= area.radius
    if (needed.radius > 0 && !fits) area.set(needed.center, needed.radius * SLACK)

    const { radius } = area
    key.target.position.copy(area.center)
    key.position.copy(area.center).addScaledVector(direction, radius * 2)
    this.fill.position.set(-direction.x, 0.3, -direction.z)
    key.shadow.normalBias = radius / 300
    const { camera } = key.shadow
    if (camera.top === radius && camera.near === radius) return
    // The far plane lies well beyond the casters, for the ground that their shadows fall on.
    Object.assign(camera, {
      left: -radius,
      right: radius,
      top: radius,
      bottom: -radius,
      near: radius,
      far: radius * 12,
    }).updateProjectionMatrix()
  }

  private readonly expand = (point: Vector3): void => void this.box.expandByPoint(point)
  private readonly measure = (object: Object3D): void => {
    if (object.castShadow && (object as Mesh).geometry) forEachPoint(object, false, this.expand)
  }
}
