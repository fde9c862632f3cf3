import { NearestFilter, type Texture } from 'three'
import { computed, type MaybeRefOrGetter, type Ref, toValue } from 'vue'
import type { ModelSource } from '../../../src/core/shared/assets/AssetSource'
import type { LoadOptions } from '../../../src/core/shared/assets/LoadOptions'
import { cutGrid } from '../../../src/core/three/sprites/cutGrid'
import { type LoadedSheet, loadSheet } from '../../../src/core/three/sprites/loadSheet'
import type { SheetFrame } from '../../../src/core/three/sprites/SheetFrame'
import type { AssetKind } from '../../../src/core/shared/assets/AssetKind'
import { weighThree } from '../../../src/core/three/assets/weighThree'
import { type MaybeRefs, type RequestOptions, toLoadOptions } from '../../shared/assets/RequestOptions'
import { type AssetState, type Awaitable, useAsset } from '../../shared/assets/useAsset'
import { type SheetPlayback, useSheetPlayback } from './useSheetPlayback'

/** How a sheet is cut and sampled. */
export interface SheetLayout {
  /** Of a bare image's grid. @default 1 */
  columns?: number
  /** Of a bare image's grid. @default 1 */
  rows?: number
  /** How many cells of the grid are frames. @default all */
  count?: number
  /** Keeps the pixels square, for pixel art. @default false */
  pixelated?: boolean
}

/** Options of `useSpriteSheet`. */
export interface UseSpriteSheetOptions extends RequestOptions, MaybeRefs<SheetLayout & SheetPlayback> {
  /** Called when an animation that does not loop has shown its last frame for its time. */
  onEnd?: () => void
}

/** What `useSpriteSheet` returns. */
export interface UseSpriteSheetReturn extends AssetState {
  /** A map that shows the present frame, for a sprite, a quad or particles. Null until loaded. */
  texture: Readonly<Ref<Texture | null>>
  /** The present frame, with its name and size. Null until loaded. */
  frame: Readonly<Ref<SheetFrame | null>>
  /** All frames, in the sheet's order. */
  frames: Readonly<Ref<readonly SheetFrame[]>>
  /** The names of the sheet's animations. */
  animations: Readonly<Ref<readonly string[]>>
  /** Plays the animation from its start. */
  restart: () => void
}

const kind: AssetKind<ModelSource, LoadOptions, LoadedSheet> = {
  name: 'sprite sheet',
  load: loadSheet,
  weigh: sheet => weighThree(sheet.texture),
}

/**
 * Shows a sprite sheet's frames, still or animated, through one texture: from TexturePacker's or Aseprite's JSON, or an
 * image and a grid.
 */
export function useSpriteSheet(
  source: MaybeRefOrGetter<ModelSource | null | undefined>,
  options: UseSpriteSheetOptions = {},
): Awaitable<UseSpriteSheetReturn> {
  const {
    data: sheet,
    state,
    awaitable,
  } = useAsset({
    kind,
    source,
    options: () => toLoadOptions(options),
    version: () =>
      [options.columns, options.rows, options.count, options.pixelated].map(value => toValue<unknown>(value)),
    adopt(shared, disposables) {
      const frames =
        shared.frames ??
        cutGrid(
          shared.texture.width,
          shared.texture.height,
          toValue(options.columns),
          toValue(options.rows),
          toValue(options.count),
        )
      const texture = disposables.own(shared.texture.clone())
      if (toValue(options.pixelated))
        Object.assign(texture, { magFilter: NearestFilter, minFilter: NearestFilter, generateMipmaps: false })
      return { texture, frames, animations: shared.animations }
    },
  })
  return awaitable({
    ...state,
    ...useSheetPlayback(sheet, options),
    texture: computed(() => sheet.value?.texture ?? null),
    frames: computed(() => sheet.value?.frames ?? []),
    animations: computed(() => [...(sheet.value?.animations.keys() ?? [])]),
  })
}
