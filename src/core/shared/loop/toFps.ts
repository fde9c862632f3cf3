import type { DioramaErrorCode } from '../errors/DioramaError'
import { expectNumber } from '../errors/validation'

/** Checks a frame cap. Nothing, 0 and Infinity all mean no cap, which is 0. */
export function toFps(value: unknown, code?: DioramaErrorCode): number {
  return value == null || value === Infinity ? 0 : expectNumber('fps', value, 0, Infinity, code)
}
