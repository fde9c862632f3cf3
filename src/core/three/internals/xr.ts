import type { Camera, Object3D, WebGLRenderer } from 'three'
import { isThreeBefore } from './revision'

/** Calls back on each frame of an XR session. The renderer's own `setAnimationLoop` would start a display loop too. */
export function setSessionLoop(renderer: WebGLRenderer, onFrame: (milliseconds: number) => void): void {
  renderer.xr.setAnimationLoop(onFrame)
}

/**
 * Before 0.187 three culls by one frustum around both eyes. It gets that wrong if the camera's parent is scaled, so
 * that things vanish, and leaves the camera at its apex, behind the head. This has it work in the headset's own space,
 * and puts the camera at the first eye, as later releases do. Returns a function that stops.
 */
export function mendHeadsetCamera({ xr }: WebGLRenderer): () => void {
  if (!isThreeBefore(187)) return () => {}
  const { updateCamera } = xr
  xr.updateCamera = camera => {
    const { parent } = camera
    const head = xr.getCamera()
    camera.parent = null
    updateCamera.call(xr, camera)
    camera.parent = parent
    if (parent) {
      moveInto(parent, head)
      for (let i = 0; i < head.cameras.length; i++) moveInto(parent, head.cameras[i]!)
    }
    camera.position.setFromMatrixPosition(head.matrix)
    camera.updateMatrixWorld(true)
  }
  return () => {
    xr.updateCamera = updateCamera
  }
}

function moveInto(parent: Object3D, camera: Camera): void {
  camera.matrixWorld.premultiply(parent.matrixWorld)
  camera.matrixWorldInverse.copy(camera.matrixWorld).invert()
}
