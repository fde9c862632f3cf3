import { DioramaError } from '../../errors/DioramaError'
import type { LoadOptions } from '../LoadOptions'
import { assetError } from '../session/assetError'
import type { LoadSession } from '../session/LoadSession'
import { startTimer } from '../session/startTimer'
import { checkContent } from './checkContent'
import { request } from './request'

/** Browsers queue requests behind other downloads, so a wait for a first byte is no stall while this count rises. */
let chunksOnPage = 0

function checkStatus({ ok, status }: Response, url: string): void {
  if (ok || status === 0) return
  if (status === 404 || status === 410)
    throw assetError('not-found', url, `was not found (HTTP ${status}). Check the path and its letter case.`)
  const remedy =
    status === 401 || status === 403
      ? 'Check the headers and credentials options.'
      : 'Check the server, or try again later.'
  throw assetError('http-error', url, `was refused with HTTP ${status}. ${remedy}`)
}

function declaredLength({ headers }: Response): number | undefined {
  return headers.has('content-encoding') ? undefined : Number(headers.get('content-length')) || undefined
}

function join(chunks: Uint8Array<ArrayBuffer>[], length: number): Uint8Array<ArrayBuffer> {
  if (chunks.length === 1) return chunks[0]!
  const bytes = new Uint8Array(length)
  let offset = 0
  for (const chunk of chunks) {
    bytes.set(chunk, offset)
    offset += chunk.length
  }
  return bytes
}

/** Downloads one file within the session's limits. `finalUrl` is where redirects led. */
export async function download(
  url: string,
  options: LoadOptions,
  session: LoadSession,
): Promise<{ bytes: Uint8Array<ArrayBuffer>; finalUrl: string }> {
  const name = url.startsWith('data:') ? 'a data URL' : url
  const { stallTime } = session.limits
  const report = session.track(name)
  const stop = new AbortController()
  session.onEnd(() => stop.abort())
  let loaded = 0
  let total: number | undefined
  let cancelTimer: (() => void) | undefined
  const watch = (mayBeQueued: boolean): void => {
    const seen = chunksOnPage
    cancelTimer?.()
    cancelTimer = startTimer(stallTime, () => (mayBeQueued && chunksOnPage > seen ? watch(true) : stop.abort()))
  }

  try {
    watch(true)
    const response = await request(url, options, stop.signal)
    checkStatus(response, name)
    total = declaredLength(response)
    report(0, total)
    const chunks: Uint8Array<ArrayBuffer>[] = []
    for (const reader = response.body?.getReader(); reader;) {
      watch(false)
      const { value } = await reader.read()
      if (!value) break
      chunksOnPage++
      chunks.push(value)
      loaded += value.length
      // Across origins Content-Encoding is hidden, and the length may be that of the compressed body.
      if (total && loaded > total) total = undefined
      report(loaded, total)
    }
    const bytes = join(chunks, loaded)
    checkContent(bytes, name)
    report(loaded, loaded)
    return { bytes, finalUrl: response.url || url }
  } catch (cause) {
    session.signal.throwIfAborted()
    const stalled = stop.signal.aborted
    stop.abort()
    report(0, 0)
    if (cause instanceof DioramaError) throw cause
    if (stalled)
      throw assetError(
        'stalled',
        name,
        `sent nothing for ${stallTime} s. Check the connection and the server, or raise limits.stallTime.`,
      )
    if (total)
      throw assetError(
        'truncated-file',
        name,
        `broke off before its ${total} bytes had arrived. Check the connection, and try again.`,
        cause,
      )
    throw assetError(
      'network-error',
      name,
      'could not be fetched. Check the connection; a file on another origin must be served with an Access-Control-Allow-Origin header (CORS).',
      cause,
    )
  } finally {
    cancelTimer?.()
  }
}
