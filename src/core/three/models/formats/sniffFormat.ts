import { peekText } from '../../../shared/assets/files/peekText'
import type { ModelFormat } from '../../../shared/assets/LoadOptions'

/** The format that the start of a file of `size` bytes gives away. For JSON this is a guess from its first keys. */
export function sniffFormat(bytes: Uint8Array, size = bytes.length): ModelFormat | undefined {
  const magic = peekText(bytes, 32)
  if (magic.startsWith('glTF') && bytes[5] === 0) return 'gltf'
  if (magic.startsWith('Kaydara FBX Binary')) return 'fbx'
  // A binary STL's header is free text, so its length has the say before any keyword.
  if (bytes.length >= 84 && 84 + 50 * new DataView(bytes.buffer, bytes.byteOffset).getUint32(80, true) === size)
    return 'stl'
  const head = peekText(bytes, 65536)
  if (/^ply\s/i.test(head)) return 'ply'
  if (head.startsWith('<')) return /<COLLADA[\s>]/.test(head) ? 'collada' : undefined
  if (head.startsWith('{')) {
    if (/"(asset|accessors|bufferViews)"\s*:/.test(head)) return 'gltf'
    return /"(geometries|object)"\s*:|"type"\s*:\s*"(Object|App|\w*Geometry)"/.test(head) ? 'three' : undefined
  }
  if (/^; FBX \d|^FBXHeaderExtension:/m.test(head)) return 'fbx'
  if (/^solid/i.test(head) && /facet|endsolid|\0/i.test(head)) return 'stl'
  return /^[ \t]*(v([ \t]+[-+.\d]\S*){3}|mtllib[ \t])/m.test(head) ? 'obj' : undefined
}
