import type { CanvasSize } from '../../shared/canvas/CanvasSize'
import { pixi } from '../canvas/loadPixi'

/**
 * A picture's size, as Pixi's global texture pool knows it. From 8.21 the pool keeps filter textures only of the sizes
 * that it knows as screens, so a renderer that draws several pictures in turn would lose them at each change of size.
 * Before 8.21 the pool keeps every size, and there is nothing to tell it.
 */
export class PoolScreen {
  private readonly id: number = pixi.uid('renderer')

  resize({ width, height, dpr }: CanvasSize): void {
    pixi.TexturePool.setScreenSize?.(this.id, Math.floor(width * dpr), Math.floor(height * dpr), dpr)
  }

  dispose(): void {
    pixi.TexturePool.removeScreen?.(this.id)
  }
}
