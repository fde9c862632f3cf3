import type { AnimationClip, Material, Object3D } from 'three'
import type { DioramaError } from '../../shared/errors/DioramaError'
import type { ModelFormat } from '../../shared/assets/LoadOptions'

/**
 * A parsed model whose textures have all arrived or failed. It is a template to clone; all `userData` is plain JSON.
 */
export interface LoadedModel {
  format: ModelFormat
  /** The default scene, one of `scenes`. Cameras and lights are nodes in it. */
  scene: Object3D
  scenes: Object3D[]
  animations: AnimationClip[]
  /** Names of the material variants. */
  variants: string[]
  /** For each mesh that has variants, its material in each of them. */
  variantMaterials: Map<Object3D, Map<string, Material>>
  /** What was missing or doubtful, though the model loaded. */
  warnings: DioramaError[]
}
