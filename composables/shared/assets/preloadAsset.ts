import { isClient } from '@vueuse/core'
import type { AssetKind } from '../../../src/core/shared/assets/AssetKind'
import type { CacheEntry } from '../../../src/core/shared/assets/CacheEntry'
import { toLoadError } from '../../../src/core/shared/assets/toLoadError'
import { DisposableScope } from '../../../src/core/shared/resources/DisposableScope'
import { canShowPictures } from '../../../src/core/shared/canvas/canShowPictures'
import { countedCache } from './assetCache'

/** Loads an asset into the cache, where it waits as an unused one. Does nothing where it cannot be shown. */
export async function preloadAsset<Source, Options, Value>(
  kind: AssetKind<Source, Options, Value>,
  source: Source,
  options: Options,
): Promise<void> {
  if (!isClient || !canShowPictures()) return
  const disposables = new DisposableScope()
  let entry: CacheEntry<Value> | undefined
  try {
    entry = countedCache.acquire(kind, source, options, disposables)
    await entry.result
  } catch (cause) {
    throw toLoadError(cause, !!entry)
  } finally {
    disposables.dispose()
  }
}
