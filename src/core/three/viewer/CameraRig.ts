import { MathUtils, type PerspectiveCamera, type Sphere, Spherical, Vector3 } from 'three'
import type { OrbitControls } from 'three/addons/controls/OrbitControls.js'

/** Room around a framed object, as a factor on its radius. */
const MARGIN = 1.1
const FLIGHT_SECONDS = 0.5

interface Limits {
  minDistance?: number
  maxDistance?: number
}
interface Pose {
  target: Vector3
  orbit: Spherical
}

const offset = /* @__PURE__ */ new Vector3()
const between = /* @__PURE__ */ new Spherical()

/**
 * Moves a Viewer's camera so that a sphere of any size and place fills the picture, and keeps its clip planes fitting.
 */
export class CameraRig {
  private flight: { from: Pose; to: Pose; time: number } | undefined
  private lastReach: number
  private framedRadius: number = 1

  /** `extent` is the whole model. */
  constructor(
    private readonly controls: OrbitControls,
    private readonly camera: PerspectiveCamera,
    private readonly extent: Sphere,
    private readonly limits: () => Limits | undefined,
  ) {
    this.lastReach = this.reach
  }

  get isFlying(): boolean {
    return !!this.flight
  }

  /** The distance, in radii, from which a sphere fills the narrower side of the picture. */
  private get reach(): number {
    const { fov, aspect } = this.camera
    return MARGIN / Math.sin(Math.atan(Math.tan(MathUtils.degToRad(fov) / 2) * Math.min(aspect, 1)))
  }

  /** Frames a sphere from the given angles, or from the present ones. */
  frame(sphere: Sphere, angles: { azimuth: number; elevation: number } | undefined, isAnimated: boolean): void {
    const from = {
      target: this.controls.target.clone(),
      orbit: new Spherical().setFromVector3(offset.subVectors(this.camera.position, this.controls.target)),
    }
    const to = { target: sphere.center.clone(), orbit: from.orbit.clone() }
    this.lastReach = this.reach
    to.orbit.radius = (sphere.radius || this.extent.radius) * this.lastReach
    if (angles) {
      to.orbit.phi = Math.PI / 2 - angles.elevation
      to.orbit.theta += MathUtils.euclideanModulo(angles.azimuth - from.orbit.theta + Math.PI, 2 * Math.PI) - Math.PI
    }
    this.framedRadius = to.orbit.radius / this.lastReach
    this.limit()
    this.flight = { from, to, time: 0 }
    this.fly(isAnimated ? 0 : FLIGHT_SECONDS)
  }

  /** Sets how near and how far the user may go: as asked, else by the size of the model and of what was framed last. */
  limit(): void {
    const {
      controls,
      extent: { radius },
      framedRadius,
      reach,
    } = this
    controls.minDistance = this.limits()?.minDistance ?? Math.min(radius / 20, (framedRadius * reach) / 2)
    controls.maxDistance = this.limits()?.maxDistance ?? Math.max(radius, framedRadius) * reach * 6
  }

  cancel(): void {
    this.flight = undefined
  }

  fly(delta: number): void {
    if (!this.flight) return
    const { from, to } = this.flight
    const share = MathUtils.smootherstep((this.flight.time += delta), 0, FLIGHT_SECONDS)
    const mix = (key: 'radius' | 'phi' | 'theta'): number => MathUtils.lerp(from.orbit[key], to.orbit[key], share)
    this.controls.target.lerpVectors(from.target, to.target, share)
    this.camera.position
      .setFromSpherical(between.set(mix('radius'), mix('phi'), mix('theta')).makeSafe())
      .add(this.controls.target)
    this.camera.lookAt(this.controls.target)
    if (share === 1) this.flight = undefined
  }

  /** Before each draw: keeps the framing through a resize, and sets the clip planes for where the camera is. */
  update(isInHeadset: boolean): void {
    const { camera, controls, extent } = this
    // A headset's clip planes are in metres.
    if (isInHeadset) return void Object.assign(camera, { near: 0.05, far: 200 })
    const change = this.reach / this.lastReach
    if (change !== 1) {
      this.lastReach = this.reach
      this.limit()
      camera.position.sub(controls.target).multiplyScalar(change).add(controls.target)
      if (this.flight) this.flight.to.orbit.radius *= change
    }
    // The far plane leaves room for what an animation or the default slot puts around the model.
    const near = controls.getDistance() / 100
    const far = camera.position.distanceTo(extent.center) + extent.radius * 50
    if (near === camera.near && far === camera.far) return
    Object.assign(camera, { near, far }).updateProjectionMatrix()
  }
}
