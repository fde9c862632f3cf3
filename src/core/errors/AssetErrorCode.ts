/** Why an asset did not load, or loaded with a part missing. */
export type AssetErrorCode = 'not-found' | 'parse-failed'
