import { customRef, type Ref } from 'vue'
import type { DioramaError } from '../../../src/core/shared/errors/DioramaError'
import { useReporter } from './reporting'

/**
 * A composable's `error`. If nobody has read it by the next task, as a template or code that awaited the result would
 * have, the error is reported rather than lost.
 */
export function useErrorRef(): Ref<DioramaError | null> {
  const report = useReporter()
  let error: DioramaError | null = null
  let isRead = false
  return customRef((track, trigger) => ({
    get() {
      isRead = true
      track()
      return error
    },
    set(next) {
      if (next === error) return
      error = next
      trigger()
      if (next) setTimeout(() => isRead || report(next))
    },
  }))
}
