import type { WebGLRenderer, WebGLRenderTarget } from 'three'

/**
 * Has three treat a render target as a screen: it tone-maps and writes the target's colour space. three does that only
 * for a headset's target, and would otherwise leave the colours linear.
 */
export function treatAsScreen(target: WebGLRenderTarget): WebGLRenderTarget {
  return Object.assign(target, { isXRRenderTarget: true })
}

/** The GL texture of a render target that has been drawn into. A resize and a restored context each make a new one. */
export function glTextureOfTarget(renderer: WebGLRenderer, { texture }: WebGLRenderTarget): WebGLTexture {
  return (renderer.properties.get(texture) as { __webglTexture: WebGLTexture }).__webglTexture
}
