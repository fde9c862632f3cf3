import { Color, SRGBColorSpace, type WebGLRenderer, WebGLRenderTarget } from 'three'
import { treatAsScreen } from './interopTargets'

const answers = /* @__PURE__ */ new WeakMap<WebGLRenderer, boolean>()

/** Makes a target get exactly the screen's pixels, which no later conversion of linear ones can give. */
export function drawAsScreen(target: WebGLRenderTarget, colorSpace: string): void {
  treatAsScreen(target)
  target.texture.colorSpace = colorSpace
  // An sRGB format would encode a second time.
  target.texture.internalFormat = 'RGBA8'
}

/** A middle grey reaches GL as 0.5 if three encodes it for the target, and as 0.22 if it leaves it linear. */
function encodesForMarkedTarget(renderer: WebGLRenderer): boolean {
  const gl = renderer.getContext()
  const target = renderer.getRenderTarget()
  const color = renderer.getClearColor(new Color())
  const alpha = renderer.getClearAlpha()
  const probe = new WebGLRenderTarget(1, 1, { depthBuffer: false })
  drawAsScreen(probe, SRGBColorSpace)
  renderer.setRenderTarget(probe)
  renderer.setClearColor(new Color().setRGB(0.5, 0.5, 0.5, SRGBColorSpace), 1)
  const clearValue: Float32Array | null = gl.getParameter(gl.COLOR_CLEAR_VALUE)
  renderer.setRenderTarget(target)
  renderer.setClearColor(color, alpha)
  probe.dispose()
  // A lost context gives no value, and no reason for doubt.
  return !clearValue || clearValue[0]! > 0.4
}

/** Whether this three still honours `drawAsScreen`. It is tried once for each renderer. */
export function canDrawAsScreen(renderer: WebGLRenderer): boolean {
  if (!answers.has(renderer)) answers.set(renderer, encodesForMarkedTarget(renderer))
  return answers.get(renderer)!
}
