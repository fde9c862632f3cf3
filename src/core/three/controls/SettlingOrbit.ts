import { Vector3 } from 'three'
import type { OrbitControls } from 'three/addons/controls/OrbitControls.js'

/** Of the distance to the target, in 1/60 s. Slower than this, the glide ends. */
const REST_SPEED = 1e-4

/**
 * Steps three's orbit controls, and knows when their glide is over. Their own test is in world units, which is wrong
 * for a tiny or a huge model, and their damping is per frame, which is wrong on any display but 60 Hz.
 */
export class SettlingOrbit {
  /** The share of the remaining motion that is done in 1/60 s. */
  dampingFactor: number = 0.1
  private readonly lastPosition: Vector3 = new Vector3()

  constructor(readonly controls: OrbitControls) {}

  /** Returns whether the camera still glides. */
  update(delta: number): boolean {
    const { controls, lastPosition } = this
    const { position } = controls.object
    const frames = delta * 60 || 1
    lastPosition.copy(position)
    controls.dampingFactor = 1 - (1 - this.dampingFactor) ** frames
    controls.update(delta)
    controls.dampingFactor = this.dampingFactor
    if (lastPosition.distanceTo(position) > controls.getDistance() * REST_SPEED * frames) return true
    this.finishGlide()
    return false
  }

  /** Spends what is left of the glide, which would otherwise creep on with each later redraw. */
  finishGlide(): void {
    const { controls } = this
    if (!controls.enableDamping) return
    controls.enableDamping = false
    controls.update(0)
    controls.enableDamping = true
  }
}
