import type { ColorRepresentation, Object3D, ToneMapping } from 'three'
import type { ToneMappingName } from '../../../src/core/three/canvas/RendererSettings'
import type { ContextMode } from '../../../src/core/shared/canvas/ContextMode'
import type { Theme } from '../../../src/core/shared/canvas/Theme'
import type { ModelSourceProps } from '../models/ModelSourceProps'
import type { OrbitOptions } from '../controls/OrbitOptions'
import type { SkyboxSource } from '../environment/useSkybox'

/** The Viewer's own words, for translation. */
export interface ViewerLabels {
  /** @default '3D viewer' */
  role: string
  /** @default 'Arrow keys orbit, plus and minus zoom, Home resets the view.' */
  help: string
  /** @default 'Loading the 3D model' */
  loading: string
  /** @default '3D model loaded' */
  loaded: string
  /** @default 'The 3D model could not be shown' */
  failed: string
}

/** The props of `Viewer`. */
export interface ViewerProps extends ModelSourceProps {
  /** What the model shows, for those who cannot see it. @default '3D model' */
  alt?: string
  /** An image to show until the model does, and on the server. */
  poster?: string
  /** `lazy` makes no context and downloads nothing until the Viewer is nearly on screen. @default 'eager' */
  loading?: 'eager' | 'lazy'
  /** What lights the model: any skybox source. Null leaves the light to the slot. @default 'studio' */
  environment?: SkyboxSource | null
  /** Shows the environment behind the model. @default false */
  background?: boolean
  /** From 0 to 1. @default 0 */
  backgroundBlur?: number
  /** @default 1 */
  exposure?: number
  /** @default 'neutral' */
  toneMapping?: ToneMappingName | ToneMapping
  /** The ground shadow's strength, from 0 (none) to 1. @default 0.55 */
  shadow?: number
  /** Circles the model, except for users who prefer reduced motion. @default false */
  autoRotate?: boolean
  /** Turns a minute. @default 3 */
  autoRotateSpeed?: number
  /** Whether the pointer and the keyboard move the camera. @default true */
  controls?: boolean
  /** Settings of the orbit controls, such as `{ enableZoom: false }`, which leaves the wheel to the page. */
  orbit?: Omit<OrbitOptions, 'enabled' | 'target' | 'autoRotate' | 'autoRotateSpeed' | 'minZoom' | 'maxZoom'>
  /** The first view, in radians around the model from its front (+z) towards +x. @default 0.6 */
  azimuth?: number
  /** The first view, in radians above the horizon. @default 0.3 */
  elevation?: number
  /** Vertical field of view, in degrees. @default 30 */
  fov?: number
  /** The part in the selection box, or its name. Use `v-model:selected` with a `shallowRef`. */
  selected?: Object3D | string | null
  /** Whether the pointer hovers and selects parts. @default whether `selected` or `@select` is given */
  selectable?: boolean
  /** @default '#ff9d1c' */
  selectionColor?: ColorRepresentation
  /** @default '#4c8df6' */
  hoverColor?: ColorRepresentation
  /** Offers VR or AR on a device that has it; `true` is AR where there is both. @default false */
  xr?: boolean | 'vr' | 'ar'
  /** Replaces some of the Viewer's words. */
  labels?: Partial<ViewerLabels>
  /** As on `ThreeCanvas`. */
  width?: number | string
  /** As on `ThreeCanvas`. */
  height?: number | string
  /** As on `ThreeCanvas`. */
  dpr?: number
  /** As on `ThreeCanvas`. */
  fps?: number
  /** As on `ThreeCanvas`. */
  theme?: Theme
  /** As on `ThreeCanvas`. */
  clearColor?: ColorRepresentation
  /** As on `ThreeCanvas`. */
  context?: ContextMode
}
