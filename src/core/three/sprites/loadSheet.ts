import { NoColorSpace, SRGBColorSpace, type Texture } from 'three'
import type { ModelSource } from '../../shared/assets/AssetSource'
import type { AssetFile } from '../../shared/assets/files/AssetFile'
import { openWithImages } from '../../shared/assets/files/openWithImages'
import { peekText } from '../../shared/assets/files/peekText'
import { readJson } from '../../shared/assets/files/readJson'
import { decodeImage } from '../textures/decodeImage'
import { loadSideImage } from '../textures/loadSideImage'
import type { LoadContext, LoadOptions } from '../../shared/assets/LoadOptions'
import { assetError } from '../../shared/assets/session/assetError'
import type { LoadSession } from '../../shared/assets/session/LoadSession'
import { runLoad } from '../../shared/assets/session/runLoad'
import { parseSheet, type SheetJson } from './parseSheet'
import type { SheetFrame } from './SheetFrame'
import { unpackFrames } from './unpackFrames'

export interface LoadedSheet {
  texture: Texture
  /** None for a bare image, which is cut into a grid. */
  frames: SheetFrame[] | undefined
  animations: ReadonlyMap<string, readonly number[]>
}

async function loadAtlas(file: AssetFile, session: LoadSession): Promise<LoadedSheet> {
  const { image, frames, animations } = parseSheet(readJson<SheetJson>(file), file.url)
  const texture = await loadSideImage(file, image, session)
  const outside = frames.find(
    ({ x, y, width, height, isRotated }) =>
      x + (isRotated ? height : width) > texture.width || y + (isRotated ? width : height) > texture.height,
  )
  if (outside)
    throw assetError(
      'parse-failed',
      file.url,
      `has a frame "${outside.name}" outside its image of ${texture.width} × ${texture.height}. Export the two together again.`,
    )
  if (!frames.some(frame => frame.isRotated || frame.width !== frame.fullWidth || frame.height !== frame.fullHeight))
    return { texture, frames, animations }
  if ('isCompressedTexture' in texture || 'isDataTexture' in texture) {
    throw assetError(
      'unsupported-format',
      file.url,
      'has trimmed or rotated frames, which need a PNG, WebP or JPEG image. Export it as one, or without trimming and rotation.',
    )
  }
  return { ...unpackFrames(texture, frames, session), animations }
}

/** Loads a sheet's JSON and its image, or a bare image. */
export function loadSheet(source: ModelSource, options: LoadOptions, context: LoadContext): Promise<LoadedSheet> {
  return runLoad(options, context, async session => {
    const file = await openWithImages(source, session)
    const isJson = peekText(file.bytes).trimStart().startsWith('{')
    const sheet = isJson
      ? await loadAtlas(file, session)
      : { texture: await decodeImage(file, session), frames: undefined, animations: new Map() }
    if (sheet.texture.colorSpace === NoColorSpace) sheet.texture.colorSpace = SRGBColorSpace
    return sheet
  })
}
