import type { Loader } from 'three'
import type { MaybeRefOrGetter, Ref } from 'vue'
import type { AssetSource } from '../../../src/core/shared/assets/AssetSource'
import type { LoadOptions } from '../../../src/core/shared/assets/LoadOptions'
import { loadWithLoader } from '../../../src/core/three/assets/loadWithLoader'
import type { AssetKind } from '../../../src/core/shared/assets/AssetKind'
import { sourceKey } from '../../../src/core/shared/assets/sourceKey'
import { weighThree } from '../../../src/core/three/assets/weighThree'
import { invalidValueError } from '../../../src/core/shared/errors/validation'
import { forEachResource } from '../../../src/core/shared/resources/forEachResource'
import { preloadAsset } from '../../shared/assets/preloadAsset'
import { type RequestOptions, toLoadOptions } from '../../shared/assets/RequestOptions'
import { type AssetState, type Awaitable, useAsset } from '../../shared/assets/useAsset'

/** A three loader class, or an instance that you have configured. */
export type LoaderOrClass<T> = Loader<T, string> | (new () => Loader<T, string>)

/** What `useLoader` returns. */
export interface UseLoaderReturn<T> extends AssetState {
  /**
   * The loader's result, shared by all users of this loader and source: clone it before changing it. Null until loaded.
   */
  data: Readonly<Ref<T | null>>
}

function kindOf<T>(loader: LoaderOrClass<T>): AssetKind<AssetSource, LoadOptions, T> {
  const methods = (typeof loader === 'function' ? loader.prototype : loader) as Partial<Loader> | undefined
  if (!methods?.loadAsync)
    throw invalidValueError(
      'The loader',
      loader,
      'a three loader class, such as FontLoader, or an instance of one',
      'invalid-option',
    )
  return {
    name: `loader${sourceKey(loader)}`,
    load: (source, options, context) =>
      loadWithLoader(typeof loader === 'function' ? new loader() : loader, source, options, context) as Promise<T>,
    weigh: weighThree,
  }
}

/** Loads a file with any three loader, with the library's cache, progress, errors and disposal. */
export function useLoader<T>(
  loader: LoaderOrClass<T>,
  source: MaybeRefOrGetter<AssetSource | null | undefined>,
  options: RequestOptions = {},
): Awaitable<UseLoaderReturn<T>> {
  const { data, state, awaitable } = useAsset({
    kind: kindOf(loader),
    source,
    options: () => toLoadOptions(options),
    adopt(value, disposables) {
      forEachResource(value, resource => disposables.own(resource))
      return value
    },
  })
  return awaitable({ ...state, data })
}

/** Loads a file into the cache ahead of its use. Rejects with a `DioramaError`. */
useLoader.preload = <T>(loader: LoaderOrClass<T>, source: AssetSource, options: LoadOptions = {}): Promise<void> =>
  preloadAsset(kindOf(loader), source, options)
