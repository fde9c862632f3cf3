import type { RenderTexture } from 'pixi.js'
import { pixi } from '../../canvas/loadPixi'

const MIN_SIDE = 64
/** Draws for which an unused size is kept, so that one on the edge between two is not made anew each time. */
const PATIENCE = 30

const sideFor = (pixels: number): number => Math.max(MIN_SIDE, 2 ** Math.ceil(Math.log2(pixels)))

/** A frame's render textures. Each picture is used before the next is drawn, so one texture serves all of a size. */
export class Scratch {
  private readonly entries: { texture: RenderTexture; usedAt: number }[] = []
  private draws: number = 0
  private isUsed: boolean = false

  /** A texture of at least so many device pixels. */
  take(pixelsAcross: number, pixelsDown: number, resolution: number, antialias: boolean): RenderTexture {
    const width = sideFor(pixelsAcross)
    const height = sideFor(pixelsDown)
    this.isUsed = true
    for (let i = 0; i < this.entries.length; i++) {
      const entry = this.entries[i]!
      const { source } = entry.texture
      if (source.pixelWidth !== width || source.pixelHeight !== height || source.resolution !== resolution) continue
      entry.usedAt = this.draws
      return entry.texture
    }
    const texture = pixi.RenderTexture.create({
      width: width / resolution,
      height: height / resolution,
      resolution,
      antialias,
      scaleMode: 'linear',
    })
    this.entries.push({ texture, usedAt: this.draws })
    return texture
  }

  /** Ends a draw, and frees what is no longer needed. */
  sweep(): void {
    for (let i = this.entries.length - 1; i >= 0; i--) {
      if (!this.isUsed || this.draws - this.entries[i]!.usedAt > PATIENCE)
        this.entries.splice(i, 1)[0]!.texture.destroy(true)
    }
    this.isUsed = false
    this.draws++
  }
}
