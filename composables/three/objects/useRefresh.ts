import { watchEffect } from 'vue'
import { toDioramaError } from '../../../src/core/shared/errors/toDioramaError'
import type { RequiredCanvas } from '../canvas/useRequiredCanvas'

/**
 * Runs `write` now and when what it read changes, and redraws: for data that is too large to compare by content.
 * Returns a function that runs it at once, for changes that Vue cannot see. An error is reported once while it lasts.
 */
export function useRefresh({ context, report }: RequiredCanvas, write: () => void): () => void {
  let lastFailure = ''
  function refresh(): void {
    try {
      write()
      lastFailure = ''
      context.stage.invalidate()
    } catch (cause) {
      const error = toDioramaError(
        cause,
        'invalid-prop',
        'A prop could not be applied',
        'Check its type, and what it throws.',
      )
      // Later, so that what the listener reads is not tracked.
      if (error.message !== lastFailure) queueMicrotask(() => report(error))
      lastFailure = error.message
    }
  }
  watchEffect(refresh)
  return refresh
}
