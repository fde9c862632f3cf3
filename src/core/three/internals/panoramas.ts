import { LinearFilter, LinearMipmapLinearFilter, type Texture, type WebGLRenderer } from 'three'
import { isThreeBefore } from './revision'

/**
 * Call before each draw. Before 0.187 three prefilters a panorama through its mipmaps, which leaves a seam in the
 * lighting, unless a background had it uploaded without them first. This uploads it as a background would.
 */
export function uploadPanorama(renderer: WebGLRenderer, texture: Texture): void {
  if (!isThreeBefore(187) || !('isWebGLRenderer' in renderer)) return
  if (texture.minFilter !== LinearMipmapLinearFilter || 'isCubeTexture' in texture) return
  texture.minFilter = LinearFilter
  renderer.initTexture(texture)
  texture.minFilter = LinearMipmapLinearFilter
}
