import { HalfFloatType, type WebGLRenderer, WebGLRenderTarget } from 'three'
import { EffectComposer } from 'three/addons/postprocessing/EffectComposer.js'
import { drawAsScreen } from '../internals/screenTargets'

/** A composer whose first `readBuffer` is for the scene, and alone is multisampled. */
export function createComposer(
  renderer: WebGLRenderer,
  isLinear: boolean,
  samples: number | undefined,
): EffectComposer {
  const { antialias, stencil } = renderer.getContext().getContextAttributes() ?? {}
  const target = new WebGLRenderTarget(1, 1, {
    stencilBuffer: stencil,
    resolveDepthBuffer: false,
    resolveStencilBuffer: false,
    ...(isLinear && { type: HalfFloatType }),
  })
  const composer = new EffectComposer(renderer, target)
  composer.readBuffer.samples = samples ?? (antialias ? 4 : 0)
  for (const buffer of isLinear ? [] : [composer.readBuffer, composer.writeBuffer]) {
    drawAsScreen(buffer, renderer.outputColorSpace)
  }
  return composer
}
