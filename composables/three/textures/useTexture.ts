import { NoColorSpace, SRGBColorSpace, type Texture } from 'three'
import { type MaybeRefOrGetter, type Ref, toValue } from 'vue'
import type { AssetSource } from '../../../src/core/shared/assets/AssetSource'
import type { LoadOptions } from '../../../src/core/shared/assets/LoadOptions'
import { loadTexture } from '../../../src/core/three/textures/loadTexture'
import type { AssetKind } from '../../../src/core/shared/assets/AssetKind'
import { weighThree } from '../../../src/core/three/assets/weighThree'
import { expectOneOf } from '../../../src/core/shared/errors/validation'
import { markAutoColorSpace } from '../../../src/core/three/objects/autoColorSpace'
import { preloadAsset } from '../../shared/assets/preloadAsset'
import { type RequestOptions, toLoadOptions } from '../../shared/assets/RequestOptions'
import { type AssetState, type Awaitable, useAsset } from '../../shared/assets/useAsset'

/** Options of `useTexture`. */
export interface UseTextureOptions extends RequestOptions {
  /**
   * `srgb` for colours, `linear` for data such as normals. With `auto` it is data while it is given only to data props
   * (`normal-map`, `roughness-map`, ...) of scene components, and colour otherwise. @default 'auto'
   */
  colorSpace?: MaybeRefOrGetter<'auto' | 'srgb' | 'linear' | undefined>
}

/** What `useTexture` returns. */
export interface UseTextureReturn extends AssetState {
  /** This user's own texture over the shared image. Null until loaded. */
  texture: Readonly<Ref<Texture | null>>
}

const kind: AssetKind<AssetSource, LoadOptions, Texture> = { name: 'texture', load: loadTexture, weigh: weighThree }

/** Loads any image that the browser reads, or a KTX2, HDR, EXR or TGA file, as a texture. */
export function useTexture(
  source: MaybeRefOrGetter<AssetSource | null | undefined>,
  options: UseTextureOptions = {},
): Awaitable<UseTextureReturn> {
  const {
    data: texture,
    state,
    awaitable,
  } = useAsset({
    kind,
    source,
    options: () => toLoadOptions(options),
    version: () => toValue(options.colorSpace),
    adopt(shared, disposables) {
      const colorSpace = expectOneOf(
        'colorSpace',
        toValue(options.colorSpace) ?? 'auto',
        ['auto', 'srgb', 'linear'],
        'invalid-option',
      )
      const own = disposables.own(shared.clone())
      if (colorSpace !== 'auto') own.colorSpace = colorSpace === 'srgb' ? SRGBColorSpace : NoColorSpace
      // KTX2, HDR and EXR files state their own.
      else if (own.colorSpace === NoColorSpace) markAutoColorSpace(own)
      return own
    },
  })
  return awaitable({ ...state, texture })
}

/** Loads an image into the cache ahead of its use. Rejects with a `DioramaError`. */
useTexture.preload = (source: AssetSource, options: LoadOptions = {}): Promise<void> =>
  preloadAsset(kind, source, options)
