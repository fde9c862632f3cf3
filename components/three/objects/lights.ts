import { AmbientLight, DirectionalLight, HemisphereLight, LightProbe, PointLight, SpotLight } from 'three'
import { defineThree, type ThreeComponent } from './defineThree'

/** Even light from everywhere. */
export const ThreeAmbientLight: ThreeComponent<typeof AmbientLight> = /* @__PURE__ */ defineThree(AmbientLight, {
  name: 'ThreeAmbientLight',
})
/** One colour from above and another from below. */
export const ThreeHemisphereLight: ThreeComponent<typeof HemisphereLight> = /* @__PURE__ */ defineThree(
  HemisphereLight,
  { name: 'ThreeHemisphereLight' },
)
/** Parallel light from `position` towards `target-position`. It can cast shadows. */
export const ThreeDirectionalLight: ThreeComponent<typeof DirectionalLight> = /* @__PURE__ */ defineThree(
  DirectionalLight,
  { name: 'ThreeDirectionalLight' },
)
/** Light from a point. It can cast shadows. */
export const ThreePointLight: ThreeComponent<typeof PointLight> = /* @__PURE__ */ defineThree(PointLight, {
  name: 'ThreePointLight',
})
/** A cone of light. It can cast shadows. */
export const ThreeSpotLight: ThreeComponent<typeof SpotLight> = /* @__PURE__ */ defineThree(SpotLight, {
  name: 'ThreeSpotLight',
})
/** Diffuse light from spherical harmonics. */
export const ThreeLightProbe: ThreeComponent<typeof LightProbe> = /* @__PURE__ */ defineThree(LightProbe, {
  name: 'ThreeLightProbe',
})
