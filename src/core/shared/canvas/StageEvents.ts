import type { DioramaError } from '../errors/DioramaError'

/** What a stage of either engine tells. */
export interface StageEvents {
  /** The scene, the camera, the size or the surface is another. */
  change: void
  /** Something asked for a draw. A scene component gives its name. */
  invalidate: string | undefined
  'before-render': void
  'after-render': void
  'context-lost': void
  'context-restored': void
  error: DioramaError
}
