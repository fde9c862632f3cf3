import { HalfFloatType, type WebGLRenderer, WebGLRenderTarget } from 'three'
import { EffectComposer } from 'three/addons/postprocessing/EffectComposer.js'

/**
 * three tone-maps, encodes, fogs and blends for the screen only when it draws to the screen or to a headset's buffer.
 * Marked as the latter, a target gets exactly the screen's pixels, which no later conversion of linear ones can give.
 */
function drawAsScreen(target: WebGLRenderTarget, renderer: WebGLRenderer): void {
  Object.assign(target, { isXRRenderTarget: true })
  target.texture.colorSpace = renderer.outputColorSpace
  // An sRGB format would encode a second time.
  target.texture.internalFormat = 'RGBA8'
}

/** A composer whose `renderTarget2` is for the scene, and alone is multisampled. */
export function createComposer(renderer: WebGLRenderer, isLinear: boolean, samples: number | undefined): EffectComposer {
  const { antialias, stencil } = renderer.getContext().getContextAttributes() ?? {}
  const target = new WebGLRenderTarget(1, 1, { stencilBuffer: stencil, resolveDepthBuffer: false, resolveStencilBuffer: false, ...isLinear && { type: HalfFloatType } })
  const composer = new EffectComposer(renderer, target)
  composer.renderTarget2.samples = samples ?? (antialias ? 4 : 0)
  if (!isLinear) for (const buffer of [composer.renderTarget1, composer.renderTarget2]) drawAsScreen(buffer, renderer)
  return composer
}
