import { Box3, Sphere } from 'three'
import { OrbitControls } from 'three/addons/controls/OrbitControls.js'
import { paintPreset } from '../../../src/core/three/environment/presets.ts'

/** What a viewer adds to a loaded model, for the peers: the Viewer's light, clip planes and controls. */
export function stageModel({ scene, camera, canvas, model, pose }) {
  const { center, radius } = new Box3().setFromObject(model).getBoundingSphere(new Sphere())
  scene.environment = paintPreset('studio')
  Object.assign(camera, {
    fov: 30,
    aspect: innerWidth / innerHeight,
    near: radius / 30,
    far: radius * 50,
  }).updateProjectionMatrix()
  new OrbitControls(camera, canvas).target.copy(center)
  // The Viewer's own view, so that all fill the same pixels.
  camera.position.fromArray(pose.position)
  camera.quaternion.fromArray(pose.quaternion)
}
