import type { ModelSource } from '../AssetSource'
import { assetError } from '../session/assetError'

/** The files of a source by their paths, or nothing if it is a single file. */
export function toFileSet(source: ModelSource): Map<string, Blob> | undefined {
  if (typeof source !== 'object' || source === null || ArrayBuffer.isView(source) || !(Symbol.iterator in source))
    return undefined
  const entries = [...(source as Iterable<File | [string, Blob]>)].map(item => {
    const [path, blob] = Array.isArray(item) ? item : [item.webkitRelativePath || item.name, item]
    if (!(blob instanceof Blob))
      throw assetError(
        'invalid-source',
        String(item),
        'is not a File. A list must hold the files of one asset; give a URL on its own.',
      )
    return [(path ?? 'the given data').replaceAll('\\', '/'), blob] as const
  })
  return new Map(entries)
}
