import type { BitmapFontData, Texture } from 'pixi.js'
import { drawnPixels } from '../../shared/assets/images/drawnPixels'
import { detectPageEncoding } from '../../shared/text/detectPageEncoding'
import { settleOffsets } from '../../shared/text/settleOffsets'

function invert({ source }: Texture): void {
  const canvas = Object.assign(document.createElement('canvas'), {
    width: source.pixelWidth,
    height: source.pixelHeight,
  })
  const context = canvas.getContext('2d')!
  context.drawImage(source.resource as CanvasImageSource, 0, 0)
  context.globalCompositeOperation = 'difference'
  context.fillStyle = 'white'
  context.fillRect(0, 0, canvas.width, canvas.height)
  source.resource = canvas
}

/**
 * Early MSDF tools did not say that their pages are distance fields. Such a font is found out, and made what Pixi
 * expects.
 */
export function settleUndeclaredField(data: BitmapFontData, textures: Texture[]): void {
  if (data.distanceField || !textures[0]) return
  const { resource, pixelWidth: width, pixelHeight: height } = textures[0].source
  const bytes = drawnPixels(resource as CanvasImageSource, width, height)
  const glyphs = new Map(Object.values(data.chars).map(char => [char.id, char]))
  const { type, distanceRange, isInverted } = detectPageEncoding({ glyphs }, 0, {
    width,
    height,
    at: (x, y, channel) => bytes[(y * width + x) * 4 + channel]! / 255,
  })
  if (type !== 'msdf') return
  data.distanceField = { type, range: distanceRange }
  for (const char of settleOffsets(glyphs, data.lineHeight - data.baseLineOffset).values())
    data.chars[char.letter] = char
  if (isInverted) textures.forEach(invert)
}
