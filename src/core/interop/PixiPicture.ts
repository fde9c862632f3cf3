import type { ColorSource, RenderTexture } from 'pixi.js'
import {
  ExternalTexture,
  LinearFilter,
  LinearMipmapLinearFilter,
  NoBlending,
  ShaderMaterial,
  SRGBColorSpace,
  type Texture,
  WebGLRenderTarget,
} from 'three'
import { FullScreenQuad } from 'three/examples/jsm/postprocessing/Pass.js'
import { glTextureOf, swapResolution } from '../pixi/internals/sharedContext'
import { pixi } from '../pixi/canvas/loadPixi'
import type { PixiStage } from '../pixi/canvas/PixiStage'
import type { CanvasSize } from '../shared/canvas/CanvasSize'
import type { PixiGuest } from './PixiGuest'

const vertexShader = `
varying vec2 vUv;
void main() {
  vUv = vec2(uv.x, 1.0 - uv.y);
  gl_Position = vec4(position.xy, 0.0, 1.0);
}`

const fragmentShader = `
uniform sampler2D picture;
uniform bool isMap;
varying vec2 vUv;
void main() {
  vec4 color = texture2D(picture, vUv);
  if (isMap && color.a > 0.0) color.rgb /= color.a;
  gl_FragColor = sRGBTransferEOTF(color);
}`

/**
 * Pixi stages as a three texture. Pixi's own is upside down, premultiplied, and of a format that three cannot read as
 * sRGB, so one pass on the GPU makes an ordinary texture of it, which also stays the same object through any resize.
 */
export class PixiPicture {
  private readonly target: WebGLRenderTarget
  private readonly external: ExternalTexture = new ExternalTexture()
  private readonly material: ShaderMaterial
  private readonly quad: FullScreenQuad
  private canvas: RenderTexture | undefined

  /** A map has mipmaps and straight alpha. A background stays premultiplied, as the canvas is. */
  constructor(isMap: boolean) {
    const filters = isMap
      ? { generateMipmaps: true, minFilter: LinearMipmapLinearFilter, anisotropy: 8 }
      : { minFilter: LinearFilter }
    this.target = new WebGLRenderTarget(1, 1, { colorSpace: SRGBColorSpace, depthBuffer: false, ...filters })
    this.material = new ShaderMaterial({
      vertexShader,
      fragmentShader,
      uniforms: { picture: { value: this.external }, isMap: { value: isMap } },
      blending: NoBlending,
      depthTest: false,
    })
    this.quad = new FullScreenQuad(this.material)
  }

  get texture(): Texture {
    return this.target.texture
  }

  /** Draws stages over each other. They must have been prepared. */
  draw(guest: PixiGuest, stages: readonly PixiStage[], size: CanvasSize, clearColor: ColorSource | undefined): void {
    const canvas = this.resize(size)
    const resolution = swapResolution(guest.renderer, size.dpr)
    guest.enter()
    try {
      for (let i = 0; i < stages.length; i++)
        stages[i]!.draw(canvas, i ? pixi.CLEAR.STENCIL : pixi.CLEAR.ALL, clearColor)
      this.external.sourceTexture = glTextureOf(guest.renderer, canvas.source)
    } finally {
      guest.leave()
      swapResolution(guest.renderer, resolution)
    }
    this.copy(guest)
  }

  /** It can be drawn again afterwards. */
  dispose(): void {
    this.canvas?.destroy(true)
    this.canvas = undefined
    this.target.dispose()
    this.material.dispose()
  }

  private resize({ width, height, dpr }: CanvasSize): RenderTexture {
    const { target } = this
    const pixelWidth = Math.max(1, Math.floor(width * dpr))
    const pixelHeight = Math.max(1, Math.floor(height * dpr))
    if (this.canvas?.source.resolution === dpr && target.width === pixelWidth && target.height === pixelHeight)
      return this.canvas
    this.canvas?.destroy(true)
    target.setSize(pixelWidth, pixelHeight)
    const canvas = (this.canvas = pixi.RenderTexture.create({ width: 1, height: 1, antialias: true }))
    // Unlike the constructor, this rounds the pixel size.
    return canvas.resize(pixelWidth / dpr, pixelHeight / dpr, dpr)
  }

  private copy({ host }: PixiGuest): void {
    const before = host.getRenderTarget()
    const { enabled } = host.xr
    host.xr.enabled = false
    host.setRenderTarget(this.target)
    this.quad.render(host)
    host.setRenderTarget(before)
    host.xr.enabled = enabled
  }
}
