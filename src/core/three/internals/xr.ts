import type { Camera, WebGLRenderer } from 'three'
import { isThreeBefore } from './revision'

/** Calls back on each frame of an XR session. The renderer's own `setAnimationLoop` would start a display loop too. */
export function setSessionLoop(renderer: WebGLRenderer, onFrame: (milliseconds: number) => void): void {
  renderer.xr.setAnimationLoop(onFrame)
}

/**
 * Call after a draw in a session. Before 0.187 three leaves the app's camera behind the head, where one frustum covers
 * both eyes; this puts it at the first eye, as later releases do.
 */
export function moveCameraToEye(renderer: WebGLRenderer, camera: Camera): void {
  const eye = isThreeBefore(187) && renderer.xr.isPresenting && renderer.xr.getCamera().cameras[0]
  if (!eye) return
  camera.position.setFromMatrixPosition(eye.matrix)
  camera.updateMatrixWorld()
}
