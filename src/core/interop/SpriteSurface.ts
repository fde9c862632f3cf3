import type { ExternalSource, Sprite, Texture } from 'pixi.js'
import { SRGBColorSpace, type WebGLRenderer, WebGLRenderTarget } from 'three'
import { destroyExternalSource } from '../pixi/internals/sharedContext'
import { pixi } from '../pixi/canvas/loadPixi'
import type { PixiDevice } from '../pixi/canvas/PixiDevice'
import type { CanvasSize } from '../shared/canvas/CanvasSize'
import { resizeRenderer } from '../three/canvas/resizeRenderer'
import type { Surface } from '../three/canvas/Surface'
import { glTextureOfTarget, treatAsScreen } from '../three/internals/interopTargets'
import { ThreeGuest } from './ThreeGuest'

/** A render target that holds tone-mapped sRGB bytes, which is what Pixi expects of a texture. */
function createScreen(): WebGLRenderTarget {
  const screen = new WebGLRenderTarget(1, 1, {
    colorSpace: SRGBColorSpace,
    internalFormat: 'RGBA8',
    samples: 4,
    stencilBuffer: true,
    resolveDepthBuffer: false,
    resolveStencilBuffer: false,
  })
  return treatAsScreen(screen)
}

/** A surface whose picture is a Pixi sprite's texture, with no copy. */
export class SpriteSurface implements Surface {
  readonly isShared: boolean = true
  readonly renderer: WebGLRenderer
  /** Never in the page. */
  readonly canvas: HTMLCanvasElement = document.createElement('canvas')
  readonly contextCanvas: HTMLCanvasElement
  private readonly guest: ThreeGuest
  private readonly screen: WebGLRenderTarget = createScreen()
  private size: CanvasSize | undefined
  private texture: Texture | undefined
  private source: ExternalSource | undefined

  constructor(
    private readonly device: PixiDevice,
    private readonly sprite: Sprite,
    private readonly onPresent: () => void,
  ) {
    this.guest = ThreeGuest.of(device)
    this.renderer = this.guest.renderer
    this.contextCanvas = this.renderer.domElement
  }

  begin(size: CanvasSize): void {
    const { guest, renderer, screen, contextCanvas } = this
    guest.turn.enter()
    resizeRenderer(renderer, (this.size = size))
    screen.setSize(contextCanvas.width, contextCanvas.height)
    renderer.autoClear = true
    guest.setScreen(screen)
  }

  present(): void {
    const { guest, source } = this
    const { width, height } = this.size!
    const resource = glTextureOfTarget(this.renderer, this.screen)
    guest.setScreen(null)
    guest.turn.leave()
    // A resize and a restored context each make a new GL texture.
    if (source?.resource !== resource || source.width !== width || source.height !== height) {
      const next = new pixi.ExternalSource({ resource, renderer: this.device.renderer, width, height })
      // three's first row is the bottom one.
      this.show(new pixi.Texture({ source: next, rotate: pixi.groupD8.MIRROR_VERTICAL }), next)
    }
    this.onPresent()
  }

  /** Shows nothing, at the size that the picture will have. */
  blank({ width, height }: CanvasSize): void {
    this.show(
      new pixi.Texture({ source: pixi.Texture.EMPTY.source, orig: new pixi.Rectangle(0, 0, width, height) }),
      undefined,
    )
  }

  dispose(): void {
    this.show(undefined, undefined)
    this.screen.dispose()
  }

  private show(texture: Texture | undefined, source: ExternalSource | undefined): void {
    if (!this.sprite.destroyed) this.sprite.texture = texture ?? pixi.Texture.EMPTY
    this.texture?.destroy()
    if (this.source) destroyExternalSource(this.source)
    this.texture = texture
    this.source = source
  }
}
