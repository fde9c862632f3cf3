import {
  LineBasicMaterial,
  LineDashedMaterial,
  MeshBasicMaterial,
  MeshDepthMaterial,
  MeshDistanceMaterial,
  MeshLambertMaterial,
  MeshMatcapMaterial,
  MeshNormalMaterial,
  MeshPhongMaterial,
  MeshPhysicalMaterial,
  MeshStandardMaterial,
  MeshToonMaterial,
  PointsMaterial,
  type RawShaderMaterial,
  type ShaderMaterial,
  ShadowMaterial,
  SpriteMaterial,
} from 'three'
import { DefaultedRawShaderMaterial } from '../../../src/core/three/shaders/DefaultedRawShaderMaterial'
import { DefaultedShaderMaterial } from '../../../src/core/three/shaders/DefaultedShaderMaterial'
import { defineThree, type ThreeComponent } from './defineThree'

/** Unlit. */
export const ThreeMeshBasicMaterial: ThreeComponent<typeof MeshBasicMaterial> = /* @__PURE__ */ defineThree(
  MeshBasicMaterial,
  { name: 'ThreeMeshBasicMaterial' },
)
/** Matte, and cheap. */
export const ThreeMeshLambertMaterial: ThreeComponent<typeof MeshLambertMaterial> = /* @__PURE__ */ defineThree(
  MeshLambertMaterial,
  { name: 'ThreeMeshLambertMaterial' },
)
/** Shiny, and cheap. */
export const ThreeMeshPhongMaterial: ThreeComponent<typeof MeshPhongMaterial> = /* @__PURE__ */ defineThree(
  MeshPhongMaterial,
  { name: 'ThreeMeshPhongMaterial' },
)
/** Physically based: metalness and roughness. */
export const ThreeMeshStandardMaterial: ThreeComponent<typeof MeshStandardMaterial> = /* @__PURE__ */ defineThree(
  MeshStandardMaterial,
  { name: 'ThreeMeshStandardMaterial' },
)
/** The standard material with clear coat, transmission, sheen and more. */
export const ThreeMeshPhysicalMaterial: ThreeComponent<typeof MeshPhysicalMaterial> = /* @__PURE__ */ defineThree(
  MeshPhysicalMaterial,
  { name: 'ThreeMeshPhysicalMaterial' },
)
/** Shaded in bands. */
export const ThreeMeshToonMaterial: ThreeComponent<typeof MeshToonMaterial> = /* @__PURE__ */ defineThree(
  MeshToonMaterial,
  { name: 'ThreeMeshToonMaterial' },
)
/** Shaded by a picture of a sphere. */
export const ThreeMeshMatcapMaterial: ThreeComponent<typeof MeshMatcapMaterial> = /* @__PURE__ */ defineThree(
  MeshMatcapMaterial,
  { name: 'ThreeMeshMatcapMaterial' },
)
/** Shows normals as colours. */
export const ThreeMeshNormalMaterial: ThreeComponent<typeof MeshNormalMaterial> = /* @__PURE__ */ defineThree(
  MeshNormalMaterial,
  { name: 'ThreeMeshNormalMaterial' },
)
/** Shows depth as grey. */
export const ThreeMeshDepthMaterial: ThreeComponent<typeof MeshDepthMaterial> = /* @__PURE__ */ defineThree(
  MeshDepthMaterial,
  { name: 'ThreeMeshDepthMaterial' },
)
/** For the shadows of point lights. */
export const ThreeMeshDistanceMaterial: ThreeComponent<typeof MeshDistanceMaterial> = /* @__PURE__ */ defineThree(
  MeshDistanceMaterial,
  { name: 'ThreeMeshDistanceMaterial' },
)
/** For solid lines. */
export const ThreeLineBasicMaterial: ThreeComponent<typeof LineBasicMaterial> = /* @__PURE__ */ defineThree(
  LineBasicMaterial,
  { name: 'ThreeLineBasicMaterial' },
)
/** For dashed lines; call `computeLineDistances()` on the line. */
export const ThreeLineDashedMaterial: ThreeComponent<typeof LineDashedMaterial> = /* @__PURE__ */ defineThree(
  LineDashedMaterial,
  { name: 'ThreeLineDashedMaterial' },
)
/** For `ThreePoints`. */
export const ThreePointsMaterial: ThreeComponent<typeof PointsMaterial> = /* @__PURE__ */ defineThree(PointsMaterial, {
  name: 'ThreePointsMaterial',
})
/** For `ThreeSprite`. */
export const ThreeSpriteMaterial: ThreeComponent<typeof SpriteMaterial> = /* @__PURE__ */ defineThree(SpriteMaterial, {
  name: 'ThreeSpriteMaterial',
})
/** Invisible but for the shadows that fall on it. */
export const ThreeShadowMaterial: ThreeComponent<typeof ShadowMaterial> = /* @__PURE__ */ defineThree(ShadowMaterial, {
  name: 'ThreeShadowMaterial',
})
/**
 * Your own GLSL, with three's built-in uniforms and attributes. The default vertex shader passes on `vUv`; the default
 * fragment shader is white.
 */
export const ThreeShaderMaterial: ThreeComponent<typeof ShaderMaterial> = /* @__PURE__ */ defineThree(
  DefaultedShaderMaterial as typeof ShaderMaterial,
  { name: 'ThreeShaderMaterial' },
)
/** Your own GLSL, with nothing added. It has the same defaults. */
export const ThreeRawShaderMaterial: ThreeComponent<typeof RawShaderMaterial> = /* @__PURE__ */ defineThree(
  DefaultedRawShaderMaterial,
  { name: 'ThreeRawShaderMaterial' },
)
