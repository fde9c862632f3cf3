import type { Camera, ShaderMaterial } from 'three'

/** three's depth effects choose their formula once, for the camera that they were made with. */
export function followProjection(material: ShaderMaterial, camera: Camera): void {
  const isPerspective = 'isOrthographicCamera' in camera ? 0 : 1
  if (material.defines.PERSPECTIVE_CAMERA === isPerspective) return
  material.defines.PERSPECTIVE_CAMERA = isPerspective
  material.needsUpdate = true
}
