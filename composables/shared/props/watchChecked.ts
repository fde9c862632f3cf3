import { watch, type WatchHandle } from 'vue'
import { toDioramaError } from '../../../src/core/shared/errors/toDioramaError'
import { fingerprint } from '../../../src/core/shared/props/fingerprint'
import type { Reporter } from '../errors/reporting'
import { unwrap } from './unwrap'

/**
 * Applies a value now and whenever its content changes, which a template's new but equal array is not. A value that
 * `apply` refuses is reported, and the last good one stands.
 */
export function watchChecked<T>(
  source: () => T,
  apply: (value: T) => void,
  report: Reporter,
  flush: 'pre' | 'sync' = 'pre',
): WatchHandle {
  const print: unknown[] = []
  return watch(
    () => [unwrap(source()) as T] as const,
    ([value]) => {
      if (!fingerprint(value, print)) return
      try {
        apply(value)
      } catch (cause) {
        report(toDioramaError(cause, 'invalid-prop', 'A prop or option could not be applied', 'Check its type.'))
      }
    },
    { immediate: true, flush },
  )
}
