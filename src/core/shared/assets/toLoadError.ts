import type { DioramaError } from '../errors/DioramaError'
import { toDioramaError } from '../errors/toDioramaError'

/** Explains anything that a load threw. Before the load has started, the file cannot be to blame. */
export function toLoadError(cause: unknown, hasStarted: boolean): DioramaError {
  const [code, what, remedy] = hasStarted
    ? ([
        'parse-failed',
        'The asset could not be used',
        'Check that the file is of the kind that is asked for.',
      ] as const)
    : (['invalid-option', 'The load could not start', 'Check its source and its options.'] as const)
  return toDioramaError(cause, code, what, remedy)
}
