import { DioramaError } from '../../errors/DioramaError'
import type { AssetSource } from '../AssetSource'
import type { LoadSession } from '../session/LoadSession'
import type { AssetFile } from './AssetFile'
import { nameOf } from './nameOf'
import { openInSet } from './openInSet'
import { openUrl } from './openUrl'
import { toAbsoluteUrl } from './toAbsoluteUrl'

function toContent(source: unknown): Blob | Uint8Array<ArrayBuffer> {
  if (source instanceof Blob) return source
  if (source instanceof ArrayBuffer) return new Uint8Array(source)
  if (ArrayBuffer.isView(source)) {
    const bytes = new Uint8Array(source.buffer, source.byteOffset, source.byteLength)
    // Text and image decoders refuse shared memory.
    return source.buffer instanceof ArrayBuffer ? (bytes as Uint8Array<ArrayBuffer>) : bytes.slice()
  }
  throw new DioramaError(
    'invalid-source',
    `${Object.prototype.toString.call(source)} is not a source. Give a URL, File, Blob or ArrayBuffer.`,
  )
}

/** Reads a file that the user named or handed over. */
export async function openSource(source: AssetSource, session: LoadSession): Promise<AssetFile> {
  let file: AssetFile
  if (typeof source === 'string' || source instanceof URL) {
    const url = toAbsoluteUrl(source)
    file = await openUrl(url, new URL(url).origin, session)
  } else {
    const name = nameOf(source) ?? 'the given data'
    file = await openInSet(new Map([[name, toContent(source)]]), name, session)
  }
  session.url = file.url
  return file
}
