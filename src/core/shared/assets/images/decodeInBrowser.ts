import { DioramaError } from '../../errors/DioramaError'
import type { AssetFile } from '../files/AssetFile'
import { assetError } from '../session/assetError'
import type { LoadSession } from '../session/LoadSession'
import { decodeElement } from './decodeElement'
import { type ImageHeader, inspectImage } from './inspectImage'
import { isCutShort } from './isCutShort'
import { rasterizeSvg } from './rasterizeSvg'

export type ImageFile = Pick<AssetFile, 'bytes' | 'url'>

/**
 * Safari 16's bitmaps have faults with alpha and in uploads, for which three avoids them too. There is no test for
 * those, so Safari 17 is known by a method that came with it.
 */
const hasSoundBitmaps = (): boolean => !navigator.vendor?.startsWith('Apple') || 'canParse' in URL

/**
 * Decodes an image that the browser reads: off the main thread into a bitmap if there are options for one, else into an
 * element.
 */
export async function decodeInBrowser(
  file: ImageFile,
  kind: ImageHeader['kind'],
  bitmap: ImageBitmapOptions | undefined,
  session: LoadSession,
): Promise<HTMLCanvasElement | HTMLImageElement | ImageBitmap> {
  const blob = new Blob([file.bytes])
  const decodeRaster = (): Promise<ImageBitmap | HTMLImageElement> => {
    return bitmap && hasSoundBitmaps() ? createImageBitmap(blob, bitmap) : decodeElement(blob)
  }
  const image = await (kind === 'svg' ? rasterizeSvg(file, session) : decodeRaster())
  session.enforce('imageSize', Math.max(image.width, image.height), file.url, 'has a side, in pixels, of')
  return image
}

/**
 * Runs a decoder on an image that is whole and within the limits, and says why if it fails. `formats` are those to
 * recommend.
 */
export async function withImageChecks<T>(
  file: ImageFile,
  session: LoadSession,
  formats: string,
  decode: (kind: ImageHeader['kind']) => Promise<T>,
): Promise<T> {
  const { kind, width, height } = inspectImage(file.bytes, file.url)
  session.enforce('imageSize', Math.max(width, height), file.url, 'has a side, in pixels, of')
  if (isCutShort(file.bytes))
    throw assetError('truncated-file', file.url, 'ends in the middle of its image. Copy or export it again.')
  try {
    return await decode(kind)
  } catch (cause) {
    session.signal.throwIfAborted()
    if (cause instanceof DioramaError) throw cause
    if (kind !== 'browser' || width)
      throw assetError('decode-failed', file.url, 'is a damaged or incomplete image. Copy or export it again.', cause)
    throw assetError(
      'unsupported-format',
      file.url,
      `is not an image that this browser can read. Convert it to ${formats}.`,
      cause,
    )
  }
}
