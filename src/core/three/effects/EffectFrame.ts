import type { Camera, Scene } from 'three'
import type { Pass } from 'three/addons/postprocessing/Pass.js'
import type { DioramaError } from '../../shared/errors/DioramaError'

/** What effects need to know of the picture that is being made. The object is reused. */
export interface EffectFrame {
  scene: Scene
  camera: Camera
  /** In pixels of the drawing buffer. */
  width: number
  height: number
  /** Whether the picture is linear light, and not yet the colours of the screen. */
  isLinear: boolean
}

/** A pass that the library made, which is told of each frame first. */
export interface FollowingPass extends Pass {
  /** Why it cannot draw with the installed three. It then stays off. */
  readonly failure?: DioramaError | undefined
  follow?: (frame: EffectFrame) => void
}
