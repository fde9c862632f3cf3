import type { AssetFile } from '../../shared/assets/files/AssetFile'
import { assetError } from '../../shared/assets/session/assetError'
import { DioramaError } from '../../shared/errors/DioramaError'
import { PixiAsset } from './PixiAsset'
import type { PixiAssetSettings } from './PixiLoadOptions'

let unnamed = 0

/** Reads a TTF, OTF, WOFF or WOFF2 file. */
export async function readWebFont({ url, bytes }: AssetFile, { family }: PixiAssetSettings): Promise<PixiAsset> {
  const name = /([^/]+)\.\w+$/.exec(url.replace(/[?#].*/s, ''))?.[1]
  const fontFamily = family ?? name?.replace(/%20/g, ' ').replace(/[^\w -]/g, '-') ?? `font-${++unnamed}`
  const face = new FontFace(fontFamily, bytes)
  try {
    await face.load()
  } catch (cause) {
    throw new DioramaError(
      'invalid-font',
      assetError('parse-failed', url, 'is a damaged font. Copy or export it again.').message,
      { url, cause },
    )
  }
  return new PixiAsset(
    { fontFamily },
    [],
    () => {
      document.fonts.add(face)
      return () => document.fonts.delete(face)
    },
    bytes.length,
  )
}
