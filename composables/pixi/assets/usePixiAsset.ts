import type { Spritesheet, Texture } from 'pixi.js'
import { computed, type MaybeRefOrGetter, type Ref, toValue } from 'vue'
import type { AssetSource } from '../../../src/core/shared/assets/AssetSource'
import type { AssetKind } from '../../../src/core/shared/assets/AssetKind'
import { loadPixiAsset } from '../../../src/core/pixi/assets/loadPixiAsset'
import type { PixiAsset } from '../../../src/core/pixi/assets/PixiAsset'
import type { PixiAssetSettings, PixiLoadOptions } from '../../../src/core/pixi/assets/PixiLoadOptions'
import { preloadAsset } from '../../shared/assets/preloadAsset'
import { type MaybeRefs, type RequestOptions, toLoadOptions } from '../../shared/assets/RequestOptions'
import { type AssetState, type Awaitable, useAsset } from '../../shared/assets/useAsset'

/** Options of `usePixiAsset`. A change loads the file again. */
export interface UsePixiAssetOptions extends RequestOptions, MaybeRefs<PixiAssetSettings> {}

/** What `usePixiAsset` returns. The kind of file decides which of the first three is set. */
export interface UsePixiAssetReturn extends AssetState {
  /** Of an image. All users of the file share it, so do not destroy it. Null until loaded. */
  texture: Readonly<Ref<Texture | null>>
  /** Of a sprite sheet, with `textures` and `animations` by name. Null until loaded. */
  sheet: Readonly<Ref<Spritesheet | null>>
  /** Of a font: what to give a text's style. Undefined until loaded. */
  fontFamily: Readonly<Ref<string | undefined>>
}

const kind: AssetKind<AssetSource, PixiLoadOptions, PixiAsset> = {
  name: 'pixi',
  load: loadPixiAsset,
  weigh: asset => asset.weight,
}

/** Loads an image, a sprite sheet, a bitmap font or a font file. It leaves the GPU with its last user. */
export function usePixiAsset(
  source: MaybeRefOrGetter<AssetSource | null | undefined>,
  options: UsePixiAssetOptions = {},
): Awaitable<UsePixiAssetReturn> {
  const { scaleMode, mipmaps, resolution, family } = options
  const { data, state, awaitable } = useAsset({
    kind,
    source,
    options: () => ({
      ...toLoadOptions(options),
      scaleMode: toValue(scaleMode),
      mipmaps: toValue(mipmaps),
      resolution: toValue(resolution),
      family: toValue(family),
    }),
    adopt(asset, disposables) {
      disposables.own(asset).use()
      return asset.content
    },
  })
  return awaitable({
    ...state,
    texture: computed(() => data.value?.texture ?? null),
    sheet: computed(() => data.value?.sheet ?? null),
    fontFamily: computed(() => data.value?.fontFamily),
  })
}

/** Loads a file into the cache ahead of its use, which must have the same options. Rejects with a `DioramaError`. */
usePixiAsset.preload = (source: AssetSource, options: PixiLoadOptions = {}): Promise<void> =>
  preloadAsset(kind, source, options)
