import type { AssetErrorCode } from '../../errors/AssetErrorCode'
import { DioramaError } from '../../errors/DioramaError'

/** An error whose message reads on from the file's name: `"chair.glb" is empty. ...`. */
export function assetError(code: AssetErrorCode, url: string, predicate: string, cause?: unknown): DioramaError {
  // Messages are shown on screen and logged, and a query string often holds a token.
  return new DioramaError(code, `"${url.replace(/\?.*/s, '')}" ${predicate}`, { url, cause })
}
