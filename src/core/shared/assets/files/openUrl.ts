import type { DioramaError } from '../../errors/DioramaError'
import { assetError } from '../session/assetError'
import type { LoadSession } from '../session/LoadSession'
import type { AssetFile } from './AssetFile'
import { download } from './download'
import { pathsFor } from './pathsFor'

/**
 * Failures after which another spelling is worth a try. Object stores answer 403, often without CORS, for a missing
 * key.
 */
const MAY_BE_ELSEWHERE = ['not-found', 'html-response', 'http-error', 'network-error']

function urlsFor(reference: string, bases: string[]): string[] {
  if (/^(data|blob):/i.test(reference)) return [reference]
  if (/^(https?:)?\/\//i.test(reference)) return [new URL(reference, bases[0] ?? location.href).href]
  const query = /\?.*/.exec(reference)?.[0] ?? ''
  const paths = pathsFor(reference.slice(0, reference.length - query.length))
  const escape = (path: string): string => encodeURI(path).replace(/[#?:]/g, encodeURIComponent)
  return [...new Set(paths.flatMap(path => bases.map(base => new URL(escape(path) + query, base).href)))]
}

async function openFirst(
  reference: string,
  bases: string[],
  home: string | undefined,
  session: LoadSession,
): Promise<AssetFile> {
  let failure: unknown
  for (const url of urlsFor(reference, bases)) {
    try {
      return await openUrl(url, home, session)
    } catch (error) {
      if (!MAY_BE_ELSEWHERE.includes((error as DioramaError).code)) throw error
      failure ??= error
    }
  }
  throw (
    failure ??
    assetError(
      'not-found',
      reference,
      'is a separate file, and only the model itself was given. Pass all of its files together, or its folder.',
    )
  )
}

/** Downloads a file. Headers and credentials go along only if it is on the `home` origin. */
export async function openUrl(url: string, home: string | undefined, session: LoadSession): Promise<AssetFile> {
  const isInline = /^(data|blob):/i.test(url)
  const isHome = !isInline && new URL(url).origin === home
  const { bytes, finalUrl } = await download(url, isHome ? session.options : { credentials: 'omit' }, session)
  // A redirect may move the whole folder, or only send this one file to a signed address.
  const bases = isInline ? [] : [finalUrl, url]
  return {
    url: url.startsWith('data:') ? 'a data URL' : url,
    bytes,
    open: reference => openFirst(reference, bases, home, session),
  }
}
