import type { AssetSource, ModelSource } from '../AssetSource'
import { assetError } from '../session/assetError'
import type { LoadSession } from '../session/LoadSession'
import type { AssetFile } from './AssetFile'
import { openInSet } from './openInSet'
import { openSource } from './openSource'
import { toFileSet } from './toFileSet'

const DESCRIPTIONS = [/\.fnt$/i, /\.json$/i, /\.xml$/i, /\.txt$/i]

/** Reads the file that describes a font or a sprite sheet, choosing it first if its images come along as a set. */
export async function openWithImages(source: ModelSource, session: LoadSession): Promise<AssetFile> {
  const files = toFileSet(source)
  if (!files) return openSource(source as AssetSource, session)
  const paths = [...files.keys()].filter(path => !/(^|\/)\.[^./]/.test(path))
  const main =
    paths.length === 1 ? paths[0] : DESCRIPTIONS.flatMap(pattern => paths.filter(path => pattern.test(path)))[0]
  if (!main)
    throw assetError(
      'invalid-source',
      paths.slice(0, 5).join(', ') || 'an empty set of files',
      'includes no .fnt, .json or .xml file. Add the one that describes the images.',
    )
  session.url = main
  return openInSet(files, main, session)
}
