import { assetError } from '../session/assetError'

/** A "#" that comes before the file's extension is part of a name: "part #2.stl". */
const HASH_IN_NAME = /^(?![^#]*\.[a-z]\w{1,4}#[^/.]*$)[^?]*#[^?]*(\.[a-z]\w{1,4}|\/)(\?|$)/i

/** Resolves what a user typed against the page, reading a stray "%" or "#" as part of a name. */
export function toAbsoluteUrl(source: string | URL): string {
  if (typeof source !== 'string') return source.href
  const text = source.trim()
  if (/^(data|blob):/i.test(text)) return text
  if (text === '') throw assetError('invalid-source', text, 'is an empty URL. Give the path of a file.')
  if (/^[a-z]:[\\/]/i.test(text))
    throw assetError(
      'invalid-source',
      text,
      'is a path on a disk, which a page cannot read. Serve the file, or pass a File from an input or a drop.',
    )
  const escaped = text.replace(/^[^?]*/, path => path.replace(/%(?![\da-f]{2})/gi, '%25'))
  try {
    return new URL(
      HASH_IN_NAME.test(text) ? escaped.replaceAll('#', '%23') : escaped,
      globalThis.document?.baseURI ?? globalThis.location?.href,
    ).href
  } catch (cause) {
    throw assetError('invalid-source', text, 'is not a valid URL. Check its spelling.', cause)
  }
}
