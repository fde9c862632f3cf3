import type { Color, ColorSource } from 'pixi.js'
import { FrameTarget, type Painter } from '../../shared/loop/FrameTarget'
import type { PixiStage } from './PixiStage'
import type { PixiSurface } from './PixiSurface'
import { toClearColor } from './toClearColor'

/** How the stage of a `PixiCanvas` becomes a picture on its surface. */
export class PixiPainter implements Painter {
  readonly target: FrameTarget = new FrameTarget(this)
  surface: PixiSurface | undefined
  /** Whether the present surface shows a picture. */
  hasDrawn: boolean = false
  private clearColor: Color | undefined

  constructor(private readonly stage: PixiStage) {}

  get canDraw(): boolean {
    const { width, height, dpr } = this.stage.size
    return this.stage.canDraw && width * dpr >= 1 && height * dpr >= 1
  }

  /** The caller keeps the surface, and disposes it. */
  setSurface(surface: PixiSurface | undefined): void {
    this.surface = surface
    this.hasDrawn = false
    this.stage.setDevice(surface?.device, surface?.canvas)
  }

  /** Pixi must be loaded. */
  setClear(source: ColorSource | null | undefined, alpha: number | null | undefined): void {
    this.clearColor = toClearColor(source, alpha)
    this.stage.invalidate()
  }

  begin(): boolean {
    if (!this.canDraw) return false
    const { stage, clearColor } = this
    const surface = this.surface!
    const { background } = surface.device.renderer
    surface.begin(stage.size)
    if (clearColor) background.color.setValue(clearColor)
    else background.color.premultiply(0)
    stage.events.emit('before-render', undefined)
    return true
  }

  paint(isReplaced: boolean): void {
    this.stage.prepare()
    if (!isReplaced) this.stage.draw(undefined, true)
  }

  end(): void {
    this.surface?.present()
    this.hasDrawn = true
    this.stage.events.emit('after-render', undefined)
  }
}
