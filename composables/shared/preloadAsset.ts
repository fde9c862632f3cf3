import { isClient } from '@vueuse/core'
import type { AssetKind } from '../../src/core/cache/AssetKind'
import { Holdings } from '../../src/core/resources/Holdings'
import { countedCache } from './assetCache'

/** Loads an asset into the cache, where it waits as an unused one. Does nothing on a server. */
export async function preloadAsset<Source, Options, Value>(kind: AssetKind<Source, Options, Value>, source: Source, options: Options): Promise<void> {
  if (!isClient) return
  const holdings = new Holdings()
  try {
    await countedCache.acquire(kind, source, options, holdings).result
  } finally {
    holdings.dispose()
  }
}
