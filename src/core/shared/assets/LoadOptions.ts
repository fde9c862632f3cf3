/** A model file format. `gltf` covers GLB; `three` is the JSON that `Object3D.toJSON()` writes. */
export type ModelFormat = 'gltf' | 'fbx' | 'collada' | 'obj' | 'stl' | 'ply' | 'three'

/** Where a load gives up. `Infinity` turns a limit off. */
export interface AssetLimits {
  /** Bytes of a file and its side files together. @default 1073741824 (1 GiB) */
  fileBytes: number
  /** Bytes of geometry and animation data that a file may declare, once decompressed. @default 2147483648 (2 GiB) */
  bufferBytes: number
  /** Width or height of an image, in pixels. @default 16384 */
  imageSize: number
  /** Levels of nesting among a model's nodes. @default 512 */
  nodeDepth: number
  /** Seconds that a download may go without receiving a byte. @default 30 */
  stallTime: number
  /** Seconds that a decoder, or a loader given to `useLoader`, may go without finishing anything. @default 120 */
  decodeTime: number
}

/** How an asset is requested. */
export interface LoadOptions {
  /** Request headers. They go only to the origin of the asset's own URL. */
  headers?: Record<string, string>
  /** Whether cookies go to the origin of the asset's own URL. @default 'same-origin' */
  credentials?: RequestCredentials
  /** Replaces some of the default limits. */
  limits?: Partial<AssetLimits>
}

/** How a model is requested and read. */
export interface ModelLoadOptions extends LoadOptions {
  /**
   * Skips detection, and picks the file of this format from a set.
   * @default detected from the content, then the name
   */
  format?: ModelFormat
}

/** Ties a load to whoever waits for it. */
export interface LoadContext {
  /** Ends the load, which then rejects with the signal's reason. */
  signal: AbortSignal
  /** Sums over the main file and the side files known so far. The total is 0 while it is unknown. */
  onProgress: (loadedBytes: number, totalBytes: number) => void
}
