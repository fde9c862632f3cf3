import { type AssetCache, CountedCache } from '../../../src/core/shared/assets/AssetCache'

export const countedCache: CountedCache = /* @__PURE__ */ new CountedCache()

/** The page's cache of models, textures, environments and other loaded assets. */
export const assetCache: AssetCache = countedCache
