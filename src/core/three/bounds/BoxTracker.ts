import { Box3, type Object3D, type Vector3 } from 'three'
import { forEachPoint } from './forEachPoint'
import { updateMatrices } from './measure'

/** Measures a moving object's world box, cheaply enough for every frame: rigid meshes count by their own boxes. */
export class BoxTracker {
  readonly box: Box3 = new Box3()
  private readonly expand = (point: Vector3): void => void this.box.expandByPoint(point)

  update(object: Object3D | undefined): Box3 {
    this.box.makeEmpty()
    if (!object) return this.box
    updateMatrices(object)
    forEachPoint(object, false, this.expand)
    return this.box
  }
}
