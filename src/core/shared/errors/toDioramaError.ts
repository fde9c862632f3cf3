import { DioramaError, type DioramaErrorCode } from './DioramaError'

/** Passes a `DioramaError` through, and wraps anything else as "`what`: its message. `remedy`". */
export function toDioramaError(
  cause: unknown,
  code: DioramaErrorCode,
  what: string,
  remedy: string,
  url?: string,
): DioramaError {
  if (cause instanceof DioramaError) return cause
  const reason = (cause instanceof Error ? cause.message : String(cause)).replace(/\.$/, '')
  return new DioramaError(code, `${what}: ${reason}. ${remedy}`, { cause, url })
}
