import { type Camera, Matrix4, type Object3D, Quaternion, Vector3 } from 'three'

const turn = /* @__PURE__ */ new Quaternion()
const parentTurn = /* @__PURE__ */ new Quaternion()
const toward = /* @__PURE__ */ new Vector3()
const from = /* @__PURE__ */ new Vector3()
const up = /* @__PURE__ */ new Vector3()
const matrix = /* @__PURE__ */ new Matrix4()

/**
 * Turns an object's +Z towards a camera, whatever its parents' rotations: parallel to the screen, or, with `isAimed`,
 * at the camera's position. An upright one turns about the world's Y only.
 */
export function faceCamera(object: Object3D, camera: Camera, isUpright: boolean, isAimed: boolean): void {
  // Without perspective every line of sight is the same.
  const aims = isAimed && !('isOrthographicCamera' in camera)
  camera.getWorldQuaternion(turn)
  up.set(0, 1, 0).applyQuaternion(turn)
  if (aims) camera.getWorldPosition(toward).sub(object.getWorldPosition(from))
  else toward.set(0, 0, 1).applyQuaternion(turn)

  if (isUpright) {
    // From straight above or below, the bottom of the screen stands in for the way to the camera.
    if (toward.x ** 2 + toward.z ** 2 < 1e-10) toward.copy(up.multiplyScalar(toward.y > 0 ? -1 : 1))
    turn.setFromAxisAngle(up.set(0, 1, 0), Math.atan2(toward.x, toward.z))
  } else if (aims) {
    turn.setFromRotationMatrix(matrix.lookAt(toward, from.setScalar(0), up))
  }
  // A parent of scale 0 has no rotation to undo.
  if (object.parent && object.parent.getWorldQuaternion(parentTurn).lengthSq() > 0)
    turn.premultiply(parentTurn.normalize().invert())
  object.quaternion.copy(turn)
}
