/** A file that has been read whole. */
export interface AssetFile {
  /** Its URL, path or name, as errors report it. */
  url: string
  /** May be a view of the user's own buffer: never write to it or transfer it. */
  bytes: Uint8Array<ArrayBuffer>
  /** Reads a file that this one refers to. */
  open: (reference: string) => Promise<AssetFile>
}
