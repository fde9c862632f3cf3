/** One file: its URL, or its content. */
export type AssetSource = string | URL | Blob | ArrayBuffer | ArrayBufferView

/** One file, or a model with its buffers, materials and textures. A map's keys are relative paths. */
export type ModelSource = AssetSource | FileList | readonly File[] | ReadonlyMap<string, Blob>

/** A panorama, six cube faces, the URL of their folder (ending in "/"), or a URL with `{face}` in it. */
export type EnvironmentSource = AssetSource | readonly AssetSource[] | FileList
