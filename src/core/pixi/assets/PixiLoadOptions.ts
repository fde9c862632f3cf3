import type { LoadOptions } from '../../shared/assets/LoadOptions'

/** How a file becomes a texture, a sprite sheet or a font. */
export interface PixiAssetSettings {
  /** `nearest` keeps pixel art sharp. @default 'linear' */
  scaleMode?: 'linear' | 'nearest'
  /** Keeps an image smooth when it is drawn at under half its size, for a third more memory. @default false */
  mipmaps?: boolean
  /** Image pixels per unit. @default a sheet's `meta.scale`, else 2 for a name with `@2x`, and so on, else 1 */
  resolution?: number
  /** The name under which a font is known. @default a bitmap font's own, or a font file's name without its extension */
  family?: string
}

export type PixiLoadOptions = LoadOptions & PixiAssetSettings
