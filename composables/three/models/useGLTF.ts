import type { MaybeRefOrGetter } from 'vue'
import type { ModelSource } from '../../../src/core/shared/assets/AssetSource'
import { loadGLTF } from '../../../src/core/three/models/loadGLTF'
import type { LoadOptions } from '../../../src/core/shared/assets/LoadOptions'
import { weighThree } from '../../../src/core/three/assets/weighThree'
import { preloadAsset } from '../../shared/assets/preloadAsset'
import type { Awaitable } from '../../shared/assets/useAsset'
import { type ModelKind, useModel, type UseGLTFOptions, type UseModelReturn } from './useModel'

const kind: ModelKind = { name: 'model', load: loadGLTF, weigh: ({ scenes }) => weighThree(scenes) }

/** Loads a glTF or GLB file, and no code for any other format. */
export function useGLTF(
  source: MaybeRefOrGetter<ModelSource | null | undefined>,
  options: UseGLTFOptions = {},
): Awaitable<UseModelReturn> {
  return useModel(kind, source, options).awaitable
}

/** Loads a file into the cache ahead of its use. Rejects with a `DioramaError`. */
useGLTF.preload = (source: ModelSource, options: LoadOptions = {}): Promise<void> => preloadAsset(kind, source, options)
