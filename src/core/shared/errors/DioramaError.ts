import type { AssetErrorCode } from './AssetErrorCode'

/** Names the kind of a failure. Codes are stable; messages may be reworded. */
export type DioramaErrorCode =
  | AssetErrorCode
  | 'webgl-unavailable'
  | 'renderer-failed'
  | 'render-failed'
  | 'task-failed'
  | 'no-canvas'
  | 'invalid-prop'
  | 'invalid-args'
  | 'invalid-parent'
  | 'invalid-option'
  | 'unknown-name'
  | 'webgl-required'
  | 'peer-too-old'
  | 'peer-too-new'
  | 'xr-unavailable'
  | 'shader-failed'
  | 'invalid-font'
  | 'unsupported-action'

/** What a `DioramaError` carries beside its code and message. */
export interface DioramaErrorDetails {
  /** The underlying exception. */
  cause?: unknown
  /** The asset's URL or file name. */
  url?: string
}

/** The library's one error type. Its message names what failed, why, and what to do. */
export class DioramaError extends Error {
  override readonly name: string = 'DioramaError'
  /** The kind of failure. */
  readonly code: DioramaErrorCode
  /** The asset's URL or file name, when an asset failed. */
  readonly url: string | undefined

  constructor(code: DioramaErrorCode, message: string, details: DioramaErrorDetails = {}) {
    super(message, details)
    this.code = code
    this.url = details.url
  }
}
