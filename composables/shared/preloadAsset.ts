import { isClient } from '@vueuse/core'
import type { AssetKind } from '../../src/core/cache/AssetKind'
import { Holdings } from '../../src/core/resources/Holdings'
import { canShowPictures } from '../../src/core/shared/canvas/canShowPictures'
import { countedCache } from './assetCache'

/** Loads an asset into the cache, where it waits as an unused one. Does nothing where it cannot be shown. */
export async function preloadAsset<Source, Options, Value>(kind: AssetKind<Source, Options, Value>, source: Source, options: Options): Promise<void> {
  if (!isClient || !canShowPictures()) return
  const holdings = new Holdings()
  try {
    await countedCache.acquire(kind, source, options, holdings).result
  } finally {
    holdings.dispose()
  }
}
