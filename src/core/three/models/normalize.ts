import { Box3, Matrix4, type Object3D, Vector3 } from 'three'
import { forEachPoint } from '../bounds/forEachPoint'

/** Scales and moves a wrapper so that its content has a size, and a centre at the origin. Returns the resulting box. */
export function normalize(wrapper: Object3D, size: number | undefined, center: boolean | 'bottom'): Box3 {
  // Out of the scene, so that a parent at scale 0, as in a pop-in animation, does not flatten the measurement.
  const { parent } = wrapper
  const box = new Box3()
  wrapper.parent = null
  wrapper.position.setScalar(0)
  wrapper.scale.setScalar(1)
  wrapper.updateMatrixWorld(true)
  forEachPoint(wrapper, true, point => box.expandByPoint(point))
  wrapper.parent = parent
  if (box.isEmpty()) return box

  const longest = Math.max(...box.getSize(new Vector3()))
  if (size && longest) wrapper.scale.setScalar(size / longest)
  if (center) box.getCenter(wrapper.position)
  if (center === 'bottom') wrapper.position.y = box.min.y
  wrapper.position.multiplyScalar(-wrapper.scale.x)
  return box.applyMatrix4(new Matrix4().compose(wrapper.position, wrapper.quaternion, wrapper.scale))
}
