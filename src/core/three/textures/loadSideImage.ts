import type { Texture } from 'three'
import { DioramaError } from '../../shared/errors/DioramaError'
import type { AssetFile } from '../../shared/assets/files/AssetFile'
import { assetError } from '../../shared/assets/session/assetError'
import type { LoadSession } from '../../shared/assets/session/LoadSession'
import { decodeImage } from './decodeImage'

/** Loads an image that a font or a sprite sheet names. */
export async function loadSideImage(file: AssetFile, name: string, session: LoadSession): Promise<Texture> {
  try {
    return await decodeImage(await file.open(name), session)
  } catch (cause) {
    if (!(cause instanceof DioramaError) || (cause.code !== 'not-found' && cause.code !== 'html-response')) throw cause
    throw assetError(
      'not-found',
      file.url,
      `needs the image "${name}", which is not beside it. Put it there, or pass the files together.`,
      cause,
    )
  }
}
