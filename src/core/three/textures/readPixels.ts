import { DataUtils, HalfFloatType, type Texture } from 'three'
import { drawnPixels, type Pixels } from '../../shared/assets/images/drawnPixels'

/** Reads a texture's image on the CPU. Nothing if it is compressed, or has no image yet. */
export function readPixels(texture: Texture): Pixels | undefined {
  const image = texture.image as { width?: number; height?: number; data?: ArrayLike<number> } | null
  const { width = 0, height = 0 } = image ?? {}
  if (!width || !height || 'isCompressedTexture' in texture || texture.isRenderTargetTexture) return undefined
  const data = image!.data ?? drawnPixels(image as CanvasImageSource, width, height)
  const isBottomUp = !!image!.data && !texture.flipY
  const channels = data.length / (width * height)
  const isHalf = texture.type === HalfFloatType && data instanceof Uint16Array
  const full = data instanceof Float32Array ? 1 : data instanceof Uint16Array ? 65535 : 255
  return {
    width,
    height,
    at(x, y, channel) {
      const value =
        channel < channels ? data[((isBottomUp ? height - 1 - y : y) * width + x) * channels + channel]! : full
      return isHalf && channel < channels ? DataUtils.fromHalfFloat(value) : value / full
    },
  }
}
