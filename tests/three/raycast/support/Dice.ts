import { type Object3D, PerspectiveCamera, Raycaster, Vector3 } from 'three'

/** Seeded bulk data, of which there is too much for fast-check to generate value by value. */
export class Dice {
  constructor(private state: number) {}

  between(min: number, max: number): number {
    this.state = (Math.imul(this.state, 1664525) + 1013904223) >>> 0
    return min + ((max - min) * this.state) / 2 ** 32
  }

  below(count: number): number {
    return Math.floor(this.between(0, count))
  }

  vector(reach: number): Vector3 {
    return new Vector3(this.between(-reach, reach), this.between(-reach, reach), this.between(-reach, reach))
  }

  /** Moves, turns, and scales unevenly and at times negatively. */
  place<T extends Object3D>(object: T, reach: number): T {
    const scale = (): number => this.between(0.6, 1.5) * (this.below(5) ? 1 : -1)
    object.position.copy(this.vector(reach))
    object.rotation.setFromVector3(this.vector(3))
    object.scale.set(scale(), scale(), scale())
    object.updateMatrixWorld(true)
    return object
  }

  /** A ray through a point, at times along an axis or cut short by near and far. */
  rayThrough(target: Vector3): Raycaster {
    const direction = this.below(4)
      ? this.vector(1).normalize()
      : new Vector3().setComponent(this.below(3), this.below(2) ? 1 : -1)
    const distance = this.between(0.2, 8)
    const raycaster = new Raycaster(target.clone().addScaledVector(direction, -distance), direction)
    if (!this.below(4))
      Object.assign(raycaster, { near: distance * this.between(0, 1), far: distance * this.between(1, 1.5) })
    raycaster.params.Points.threshold = raycaster.params.Line.threshold = this.between(0.01, 0.06)
    raycaster.camera = new PerspectiveCamera()
    raycaster.camera.position.copy(raycaster.ray.origin)
    raycaster.camera.lookAt(target)
    raycaster.camera.updateMatrixWorld()
    return raycaster
  }
}
