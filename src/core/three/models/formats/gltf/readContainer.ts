import type { AssetFile } from '../../../../shared/assets/files/AssetFile'
import { readJson } from '../../../../shared/assets/files/readJson'
import { assetError } from '../../../../shared/assets/session/assetError'
import type { GltfJson } from './GltfJson'

const JSON_CHUNK = 0x4e4f534a
const BINARY_CHUNK = 0x004e4942

interface Container {
  json: GltfJson
  /** A GLB's own buffer. */
  body?: Uint8Array<ArrayBuffer>
}

function checkVersion(version: string | number, url: string): void {
  if (Number.parseInt(String(version)) === 2) return
  const name = String(version).replace(/^\d+$/, '$&.0')
  throw assetError(
    'unsupported-version',
    url,
    `is glTF ${name}, and only glTF 2.0 is supported. Export it again, or convert it with gltf-pipeline.`,
  )
}

function readGlb(file: AssetFile): Container {
  const { bytes, url } = file
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength)
  const need = (length: number): void => {
    if (length > bytes.length)
      throw assetError(
        'truncated-file',
        url,
        `ends after ${bytes.length} of at least ${length} bytes. Copy or export it again.`,
      )
  }
  need(20)
  checkVersion(view.getUint32(4, true), url)
  const length = view.getUint32(8, true)
  need(length)
  const chunks = new Map<number, Uint8Array<ArrayBuffer>>()
  for (let at = 12; at + 8 <= length && chunks.size < 2;) {
    const end = at + 8 + view.getUint32(at, true)
    need(end)
    const type = view.getUint32(at + 4, true)
    if (type === JSON_CHUNK || type === BINARY_CHUNK) chunks.set(type, bytes.subarray(at + 8, end))
    at = end
  }
  const text = chunks.get(JSON_CHUNK)
  if (!text) throw new Error('it has no JSON chunk')
  return { json: readJson({ ...file, bytes: text }), body: chunks.get(BINARY_CHUNK) }
}

/** Takes a .gltf or .glb file apart, and refuses any version but 2. */
export function readContainer(file: AssetFile): Container {
  const isBinary = 'glTF'.startsWith(String.fromCharCode(...file.bytes.subarray(0, 4)))
  const container = isBinary ? readGlb(file) : { json: readJson<GltfJson>(file) }
  const { asset, meshes } = container.json
  if (!asset && !meshes)
    throw assetError('unsupported-format', file.url, 'is JSON, but not a glTF model. Check the path.')
  // Only glTF 1.0, which keeps its meshes in a dictionary, could leave its version out.
  checkVersion(asset?.version ?? (Array.isArray(meshes) ? 2 : 1), file.url)
  return container
}
