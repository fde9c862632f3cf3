import type { Camera, OrthographicCamera, PerspectiveCamera } from 'three'

/** Widens or narrows a camera's view to an aspect ratio, and keeps its height. `userData.manual` opts out. */
export function fitCamera(camera: Camera, aspect: number): void {
  if (!(aspect > 0 && aspect < Infinity) || camera.userData.manual) return
  const perspective = camera as PerspectiveCamera
  const orthographic = camera as OrthographicCamera
  if (perspective.isPerspectiveCamera && perspective.aspect !== aspect) {
    perspective.aspect = aspect
    perspective.updateProjectionMatrix()
  } else if (orthographic.isOrthographicCamera) {
    const { left, right, top, bottom } = orthographic
    const width = Math.abs(top - bottom) * aspect
    if (Math.abs(right - left - width) <= width * 1e-9) return
    orthographic.left = (left + right - width) / 2
    orthographic.right = orthographic.left + width
    orthographic.updateProjectionMatrix()
  }
}
