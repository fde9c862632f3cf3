import type { Container, Graphics, Rectangle } from 'pixi.js'
import type { Camera2D } from './Camera2D'
import { Culler } from './culling/Culler'
import { pixi } from '../canvas/loadPixi'

/** The containers that show a world through a camera. */
export class Viewport {
  /** Lies in its parent, and takes the pointer over its whole area. */
  readonly frame: Container = new pixi.Container({ label: 'PixiViewport' })
  /** Holds the children, in world units. */
  readonly world: Container = new pixi.Container({ label: 'world' })
  /** As a render group it is moved on the GPU, without a visit to what is in it. */
  private readonly lens: Container = new pixi.Container({ isRenderGroup: true })
  /** Takes the mask, which Pixi would misplace on a render group. */
  private readonly window: Container = new pixi.Container()
  private readonly area: Rectangle = new pixi.Rectangle()
  private clip: Graphics | undefined
  private culler: Culler | undefined

  constructor() {
    this.frame.hitArea = this.area
    this.frame.addChild(this.window).addChild(this.lens).addChild(this.world)
  }

  setSize(width: number, height: number, isClipped: boolean): void {
    this.area.width = width
    this.area.height = height
    if (isClipped) this.clip ??= this.frame.addChild(new pixi.Graphics({ eventMode: 'none' }))
    this.clip?.clear()
    if (isClipped) this.clip!.rect(0, 0, width, height).fill(0xffffff)
    this.window.mask = isClipped ? this.clip! : null
  }

  setCulling(isOn: boolean): void {
    if (isOn === !!this.culler) return
    this.culler?.dispose()
    this.culler = isOn ? new Culler(this.lens, this.world) : undefined
  }

  look({ viewport, scaleX, scaleY }: Camera2D): void {
    this.lens.scale.set(scaleX, scaleY)
    this.lens.position.set(-viewport.x * scaleX, -viewport.y * scaleY)
  }

  cull({ viewport }: Camera2D): void {
    this.culler?.update(viewport)
  }

  dispose(): void {
    this.setCulling(false)
    this.window.mask = null
    for (const container of [this.world, this.clip, this.lens, this.window, this.frame]) container?.destroy()
  }
}
