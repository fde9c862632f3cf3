interface Extensible<T = Record<string, unknown>> {
  name?: string
  extensions?: T
}

/** A material's reference to a texture. */
export interface GltfTextureInfo extends Extensible {
  index: number
  texCoord?: number
}

/** The parts of a glTF document that are read here, rather than by three. */
export interface GltfJson extends Extensible<{ KHR_materials_variants?: { variants?: { name?: string }[] } }> {
  asset?: { version?: string | number }
  extensionsUsed?: string[]
  extensionsRequired?: string[]
  scene?: number
  scenes?: { nodes?: number[] }[]
  nodes?: { children?: number[]; mesh?: number }[]
  meshes?: unknown[]
  buffers?: { uri?: string; byteLength: number }[]
  bufferViews?: (Extensible<Record<string, { count?: number; byteStride?: number }>> & {
    buffer: number
    byteOffset?: number
    byteLength: number
  })[]
  accessors?: { bufferView?: number; count: number; type: string; componentType: number }[]
  images?: (Extensible & { uri?: string; bufferView?: number; mimeType?: string; extras?: unknown })[]
  materials?: (Extensible & { pbrMetallicRoughness?: object })[]
}
