import type { AssetFile } from '../files/AssetFile'
import { peekText } from '../files/peekText'
import type { LoadSession } from '../session/LoadSession'
import { decodeElement } from './decodeElement'

/** Pixels on the longer side of a drawing that states no size of its own. */
const DEFAULT_SIDE = 1024

/** Draws an SVG on a canvas: WebGL cannot upload one that has only a `viewBox`. */
export async function rasterizeSvg(
  { bytes, url }: Pick<AssetFile, 'bytes' | 'url'>,
  session: LoadSession,
): Promise<HTMLCanvasElement> {
  const image = await decodeElement(new Blob([bytes], { type: 'image/svg+xml' }))
  const [width, height] = [image.naturalWidth || DEFAULT_SIDE, image.naturalHeight || DEFAULT_SIDE]
  const hasSize = /<svg[^>]*\s(width|height)=["'][\d.]+[a-z]*["']/.test(peekText(bytes, 8192))
  const scale = hasSize ? 1 : Math.min(DEFAULT_SIDE, session.limits.imageSize) / Math.max(width, height)
  session.enforce('imageSize', Math.round(Math.max(width, height) * scale), url, 'has a side, in pixels, of')
  const canvas = Object.assign(document.createElement('canvas'), {
    width: Math.round(width * scale),
    height: Math.round(height * scale),
  })
  canvas.getContext('2d')!.drawImage(image, 0, 0, canvas.width, canvas.height)
  return canvas
}
