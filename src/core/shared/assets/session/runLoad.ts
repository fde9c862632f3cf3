import { DioramaError } from '../../errors/DioramaError'
import type { LoadContext, LoadOptions } from '../LoadOptions'
import { assetError } from './assetError'
import { LoadSession } from './LoadSession'
import { untilAborted } from './untilAborted'

function explain(cause: unknown, url: string): DioramaError {
  if (cause instanceof DioramaError) return cause
  const reason = (cause instanceof Error ? cause.message : String(cause)).replace(/^THREE\.\w+: |\.$/g, '')
  if (/call stack|too much recursion/i.test(reason)) {
    return assetError(
      'cyclic-nodes',
      url,
      'has nodes that contain themselves, or that nest too deeply to read. Flatten the hierarchy and export it again.',
      cause,
    )
  }
  return assetError('parse-failed', url, `could not be read (${reason}). It may be damaged: export it again.`, cause)
}

/**
 * Runs one load. It rejects with a `DioramaError` or the abort's reason, and whatever is still in flight ends with it.
 */
export async function runLoad<T>(
  options: LoadOptions,
  context: LoadContext,
  load: (session: LoadSession) => Promise<T>,
): Promise<T> {
  context.signal.throwIfAborted()
  const end = new AbortController()
  const session = new LoadSession(options, {
    signal: end.signal,
    onProgress: (loaded, total) => context.onProgress(loaded, total),
  })
  const abort = (): void => end.abort(context.signal.reason)
  context.signal.addEventListener('abort', abort)
  try {
    return await untilAborted(load(session), end.signal)
  } catch (cause) {
    context.signal.throwIfAborted()
    throw explain(cause, session.url)
  } finally {
    context.signal.removeEventListener('abort', abort)
    end.abort()
  }
}
