import type { Spritesheet, Texture, TextureSource } from 'pixi.js'

/** One of these is set, by the kind of file. */
export interface PixiAssetContent {
  texture?: Texture
  sheet?: Spritesheet
  fontFamily?: string
}

const bySource = new WeakMap<TextureSource, PixiAsset>()

/** The loaded asset that a texture shows a part of, if any. */
export const assetOf = (texture: Texture): PixiAsset | undefined => bySource.get(texture.source)

/**
 * A loaded file as Pixi objects, which all its users share so that their sprites batch. It can be used again after
 * `dispose`, which only takes it off the GPU and out of the font lists.
 */
export class PixiAsset {
  private uninstall: (() => void) | undefined

  /** `install` makes a font known, and returns how to undo that. */
  constructor(
    readonly content: PixiAssetContent,
    private readonly sources: readonly TextureSource[],
    private readonly install?: () => () => void,
    private readonly bytes: number = 0,
  ) {
    for (const source of sources) bySource.set(source, this)
  }

  /** Roughly the memory that it takes, in bytes. */
  get weight(): number {
    return this.sources.reduce((sum, { pixelWidth, pixelHeight }) => sum + pixelWidth * pixelHeight * 4, this.bytes)
  }

  use(): void {
    this.uninstall ??= this.install?.()
  }

  dispose(): void {
    this.uninstall?.()
    this.uninstall = undefined
    for (const source of this.sources) source.unload()
  }
}
