import { Camera, Mesh, MeshBasicMaterial, PlaneGeometry, SRGBColorSpace, WebGLRenderer, WebGLRenderTarget } from 'three'
import { expect, onTestFinished, test } from 'vitest'
import { glTextureOfTarget, treatAsScreen } from '../../../src/core/three/internals/interopTargets'

test('a target that is treated as a screen holds sRGB bytes, in the GL texture that is handed out', () => {
  const renderer = new WebGLRenderer()
  onTestFinished(() => renderer.forceContextLoss())
  const target = treatAsScreen(new WebGLRenderTarget(1, 1, { colorSpace: SRGBColorSpace, internalFormat: 'RGBA8' }))
  renderer.setRenderTarget(target)
  renderer.render(new Mesh(new PlaneGeometry(2, 2), new MeshBasicMaterial({ color: 0x808080 })), new Camera())

  const gl = renderer.getContext()
  const pixel = new Uint8Array(4)
  gl.bindFramebuffer(gl.FRAMEBUFFER, gl.createFramebuffer())
  gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, glTextureOfTarget(renderer, target), 0)
  gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel)
  expect([...pixel]).toEqual([128, 128, 128, 255])
})
