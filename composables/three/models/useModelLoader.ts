import type { MaybeRefOrGetter } from 'vue'
import type { ModelSource } from '../../../src/core/shared/assets/AssetSource'
import type { ModelLoadOptions } from '../../../src/core/shared/assets/LoadOptions'
import { preloadAsset } from '../../shared/assets/preloadAsset'
import type { Awaitable } from '../../shared/assets/useAsset'
import { anyModelKind } from './anyModelKind'
import { useModel, type UseModelLoaderOptions, type UseModelReturn } from './useModel'

/** Loads a model of any supported format: glTF, FBX, Collada, OBJ, STL, PLY or three's JSON. */
export function useModelLoader(
  source: MaybeRefOrGetter<ModelSource | null | undefined>,
  options: UseModelLoaderOptions = {},
): Awaitable<UseModelReturn> {
  return useModel(anyModelKind, source, options).awaitable
}

/** Loads a file into the cache ahead of its use, for `Model` and `Viewer` too. Rejects with a `DioramaError`. */
useModelLoader.preload = (source: ModelSource, options: ModelLoadOptions = {}): Promise<void> =>
  preloadAsset(anyModelKind, source, options)
