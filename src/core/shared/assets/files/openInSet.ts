import { assetError } from '../session/assetError'
import type { LoadSession } from '../session/LoadSession'
import type { AssetFile } from './AssetFile'
import { checkContent } from './checkContent'
import { findInSet } from './findInSet'
import { openUrl } from './openUrl'

type Content = Blob | Uint8Array<ArrayBuffer>

async function read(content: Content, path: string): Promise<Uint8Array<ArrayBuffer>> {
  if (content instanceof Uint8Array) return content
  try {
    return new Uint8Array(await content.arrayBuffer())
  } catch (cause) {
    throw assetError(
      'invalid-source',
      path,
      'could not be read: it is a folder, or it has changed since it was chosen. Choose the file again.',
      cause,
    )
  }
}

/** Reads one of a set of local files. What it refers to is looked up in the same set. */
export async function openInSet(
  files: ReadonlyMap<string, Content>,
  path: string,
  session: LoadSession,
): Promise<AssetFile> {
  const content = files.get(path)!
  const size = content instanceof Uint8Array ? content.length : content.size
  const report = session.track(path)
  report(0, size)
  const bytes = await read(content, path)
  report(size, size)
  checkContent(bytes, path)

  async function open(reference: string): Promise<AssetFile> {
    const found = /^(data|blob):/i.test(reference) ? undefined : findInSet([...files.keys()], path, reference)
    if (found !== undefined) return openInSet(files, found, session)
    if (/^(data|blob|https?):/i.test(reference)) return openUrl(reference, undefined, session)
    throw assetError(
      'not-found',
      reference,
      "is not among the files given. Pass all of the model's files together, or its folder.",
    )
  }
  return { url: path, bytes, open }
}
