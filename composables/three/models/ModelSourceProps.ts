import type { ModelSource } from '../../../src/core/shared/assets/AssetSource'
import type { AssetLimits, ModelFormat } from '../../../src/core/shared/assets/LoadOptions'
import type { ClipChoice, ClipLoop } from '../../../src/core/three/models/ClipPlayer'

/** The props that `Model` and `Viewer` share. */
export interface ModelSourceProps {
  /** A URL, a File, a Blob, an ArrayBuffer, or a set of files. */
  src?: ModelSource | null
  /** Skips detection. @default detected from the content, then from the name */
  format?: ModelFormat
  /** Request headers. They go only to the model's own origin. */
  headers?: Record<string, string>
  /** Whether cookies go to the model's own origin. @default 'same-origin' */
  credentials?: RequestCredentials
  /** Replaces some of the default limits. */
  limits?: Partial<AssetLimits>
  /** Which of the file's scenes, by name or index. @default the file's default scene */
  scene?: string | number
  /** The name of a material variant. @default the file's own materials */
  variant?: string | null
  /**
   * The clip to play, by name or index, or several. `true` is the first, if any.
   * @default false in Model, true in Viewer
   */
  animation?: boolean | ClipChoice | null
  /** Negative plays backwards. @default 1 */
  animationSpeed?: number
  /** @default true */
  animationLoop?: ClipLoop
  /** Seconds of cross-fade when `animation` changes. @default 0.3 */
  animationFade?: number
  /** Holds the present pose. @default false; in Viewer, true for users who prefer reduced motion */
  animationPaused?: boolean
}
