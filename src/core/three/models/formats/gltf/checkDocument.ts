import { assetError } from '../../../../shared/assets/session/assetError'
import type { LoadSession } from '../../../../shared/assets/session/LoadSession'
import { checkNodes } from './checkNodes'
import type { GltfJson } from './GltfJson'

const MATERIAL_EXTENSIONS =
  'anisotropy|clearcoat|diffuse_roughness|dispersion|emissive_strength|ior|iridescence|pbrSpecularGlossiness|sheen|specular|transmission|unlit|variants|volume'
const KHRONOS_EXTENSIONS =
  'draco_mesh_compression|lights_punctual|mesh_quantization|meshopt_compression|texture_basisu|texture_transform|xmp_json_ld'
const VENDOR_EXTENSIONS = 'materials_bump|mesh_gpu_instancing|meshopt_compression|texture_avif|texture_webp'
const COMPONENTS: Record<string, number> = { SCALAR: 1, VEC2: 2, VEC3: 3, VEC4: 4, MAT2: 4, MAT3: 9, MAT4: 16 }
const COMPONENT_BYTES: Record<number, number> = { 5120: 1, 5121: 1, 5122: 2, 5123: 2 }

function sum<T>(items: T[] = [], size: (item: T) => number): number {
  return items.reduce((total, item) => total + (Math.max(0, size(item)) || 0), 0)
}

function declaredBytes({ buffers, bufferViews, accessors }: GltfJson): number {
  const accessorBytes = (accessors ?? []).map(({ bufferView, count, type, componentType }) => ({
    isStored: bufferView !== undefined,
    bytes: count * (COMPONENTS[type] ?? 1) * (COMPONENT_BYTES[componentType] ?? 4),
  }))
  return Math.max(
    sum(buffers, buffer => buffer.byteLength),
    sum(bufferViews, view =>
      sum(Object.values(view.extensions ?? {}), meshopt => meshopt.count! * meshopt.byteStride!),
    ),
    // Accessors of a buffer view share its memory; the others, sparse or Draco, each allocate their own.
    sum(accessorBytes, ({ isStored, bytes }) => (isStored ? 0 : bytes)),
    accessorBytes.reduce((largest, { bytes }) => (bytes > largest ? bytes : largest), 0),
  )
}

/** Refuses, before anything is allocated or any side file is fetched, a document that cannot or should not be built. */
export function checkDocument(json: GltfJson, url: string, session: LoadSession): void {
  const supported = new RegExp(
    `^(KHR_(materials_(${MATERIAL_EXTENSIONS})|${KHRONOS_EXTENSIONS})|EXT_(${VENDOR_EXTENSIONS}))$`,
  )
  const unknown = json.extensionsRequired?.filter(name => !supported.test(name)) ?? []
  if (unknown.length)
    throw assetError(
      'unsupported-extension',
      url,
      `requires ${unknown.join(' and ')}, which is not supported. Export it without that extension.`,
    )
  session.enforce('bufferBytes', declaredBytes(json), url, 'declares a data size, in bytes, of')
  checkNodes(json.nodes ?? [], url, session)
}
