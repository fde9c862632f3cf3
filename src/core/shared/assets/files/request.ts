import { DioramaError } from '../../errors/DioramaError'
import type { LoadOptions } from '../LoadOptions'
import { assetError } from '../session/assetError'

function toHeaders(headers: LoadOptions['headers'], url: string): Headers {
  try {
    return new Headers(headers)
  } catch (cause) {
    throw new DioramaError(
      'invalid-option',
      'The headers option has a name or value that HTTP does not allow. Remove line breaks, and percent-encode non-ASCII text.',
      { cause, url },
    )
  }
}

/**
 * Fetches without letting headers follow a redirect to another origin. Browsers drop `Authorization` there, but no
 * other header, and they hide where a redirect leads. So a redirect that may leave the origin is followed without them.
 */
export async function request(
  url: string,
  { headers, credentials }: LoadOptions,
  signal: AbortSignal,
): Promise<Response> {
  const all = toHeaders(headers, url)
  const init = { headers: all, credentials, signal }
  if ([...all.keys()].every(name => name === 'authorization')) return fetch(url, init)

  const direct = await fetch(url, { ...init, redirect: 'manual' })
  if (direct.type !== 'opaqueredirect') return direct
  if (new URL(url).origin === location.origin) {
    const local = await fetch(url, { ...init, mode: 'same-origin' }).catch(() => undefined)
    if (local) return local
  }
  const authorization = all.get('authorization')
  const followed = await fetch(url, { ...init, headers: authorization ? { authorization } : {} })
  if (followed.status !== 401 && followed.status !== 403) return followed
  throw assetError(
    'redirect-refused',
    url,
    'redirects, and following that would hand your headers to another origin. Use the final URL, or the Authorization header alone.',
  )
}
