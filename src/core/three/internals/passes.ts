import { type Camera, type IUniform, NormalBlending, type Scene, type ShaderMaterial } from 'three'
import type { BokehPass } from 'three/addons/postprocessing/BokehPass.js'
import type { GTAOPass } from 'three/addons/postprocessing/GTAOPass.js'
import type { OutlinePass } from 'three/addons/postprocessing/OutlinePass.js'
import type { Pass } from 'three/addons/postprocessing/Pass.js'
import { editFragmentShader } from './shaderEdits'

const VIEW_KEYS = ['scene', 'camera', 'renderScene', 'renderCamera']
const PLUMBING = /^(_|is[A-Z]|(enabled|needsSwap|clear|renderToScreen|resolution|time)$)/

const DEPTH_OF_EITHER_CAMERA = `
#if PERSPECTIVE_CAMERA
perspectiveDepthToViewZ
#else
orthographicDepthToViewZ
#endif
`

/** Whether a field of a pass is for the composer or for the pass itself, and is no setting. */
export function isPlumbing(field: string): boolean {
  return PLUMBING.test(field)
}

/** The glitch pass moves by itself, though it has no `time` uniform. */
export function isGlitchPass(pass: Pass): boolean {
  return 'goWild' in pass
}

/** The materials that a pass holds in fields of its own. Some passes leave a few of them out of `dispose`. */
export function materialsOfPass(pass: Pass): ShaderMaterial[] {
  return Object.values(pass).filter(value => value?.isMaterial)
}

/** Points a pass that draws one scene or camera at another. Passes have no common name for them. */
export function replaceInPass<T extends Scene | Camera>(pass: Pass, old: T, next: T): void {
  for (const key of VIEW_KEYS) if (Reflect.get(pass, key) === old) Reflect.set(pass, key, next)
}

/** three's depth effects choose their formula once, for the camera that they were made with. */
function followProjection(material: ShaderMaterial, camera: Camera): void {
  const isPerspective = 'isOrthographicCamera' in camera ? 0 : 1
  if (material.defines.PERSPECTIVE_CAMERA === isPerspective) return
  material.defines.PERSPECTIVE_CAMERA = isPerspective
  material.needsUpdate = true
}

/** The uniforms of an occlusion pass that are its settings, or nothing if this three keeps them elsewhere. */
export function occlusionUniforms(pass: GTAOPass): { radius: IUniform; thickness: IUniform } | undefined {
  const { radius, thickness } = pass.gtaoMaterial?.uniforms ?? {}
  return radius && thickness && { radius, thickness }
}

/** Gives an occlusion pass a camera of either projection. */
export function setOcclusionCamera(pass: GTAOPass, camera: Camera): void {
  pass.camera = camera
  followProjection(pass.gtaoMaterial, camera)
}

/**
 * Has a bokeh pass keep the picture's alpha, and gives it the uniforms `hasTarget` and `targetDistance`, which override
 * `focus`, and `maxBlur`. Returns whether it could.
 */
export function adaptBokehPass({ materialBokeh: material }: BokehPass): boolean {
  const isEdited = editFragmentShader(material, [
    ['gl_FragColor.a = 1.0;', ''],
    ['( focus + viewZ )', '( ( hasTarget ? targetDistance : focus ) + viewZ )'],
    ['uniform float focus;', 'uniform float focus, targetDistance;\nuniform bool hasTarget;'],
  ])
  if (!isEdited) return false
  const { uniforms } = material
  Object.assign(uniforms, { hasTarget: { value: false }, targetDistance: { value: 0 }, maxBlur: uniforms.maxblur })
  return true
}

/** Gives a bokeh pass a camera of either projection. */
export function setBokehCamera(pass: BokehPass, camera: Camera): void {
  pass.camera = camera
  followProjection(pass.materialBokeh, camera)
}

/** Has an outline pass paint over the picture, and suit either projection. Returns whether it could. */
export function adaptOutlinePass(pass: OutlinePass): boolean {
  const { overlayMaterial: overlay, prepareMaskMaterial: mask, renderTargetMaskBuffer: maskBuffer } = pass
  const limited = 'gl_FragColor = finalColor / max(edgeStrength * edgeValue.a, 1.0);'
  if (!editFragmentShader(overlay, [['gl_FragColor = finalColor;', limited]])) return false
  overlay.blending = NormalBlending
  overlay.premultipliedAlpha = true
  // The mask makes the line's inner edge.
  if (maskBuffer) maskBuffer.samples = 4
  return editFragmentShader(mask, [['perspectiveDepthToViewZ', DEPTH_OF_EITHER_CAMERA]])
}

/** Gives an outline pass a camera of either projection. */
export function setOutlineCamera(pass: OutlinePass, camera: Camera): void {
  pass.renderCamera = camera
  followProjection(pass.prepareMaskMaterial, camera)
}
