import type { AssetFile } from '../../../../shared/assets/files/AssetFile'
import { decodeText } from '../../../../shared/assets/files/decodeText'
import { detectEncoding } from '../../../../shared/assets/files/detectEncoding'
import { assetError } from '../../../../shared/assets/session/assetError'

/** A column of an element. One that is a list has the type of its length too. */
export interface PlyProperty {
  name: string
  type: string
  lengthType?: string
}

/** A table of a PLY file, such as its vertices or faces. */
export interface PlyElement {
  name: string
  count: number
  properties: PlyProperty[]
}

/** What a PLY file declares, and the data that follows. */
export interface PlyHeader {
  encoding: string
  elements: PlyElement[]
  texture?: string
  body: Uint8Array
}

/** Splits a PLY file into its declarations and its data. */
export function readPlyHeader(file: AssetFile): PlyHeader {
  const bytes = detectEncoding(file.bytes) === 'utf-8' ? file.bytes : new TextEncoder().encode(decodeText(file.bytes))
  // One character a byte, so that positions in the text are positions in the file.
  const head = new TextDecoder('windows-1252').decode(bytes.subarray(0, 65536).map(byte => (byte < 128 ? byte : 32)))
  const lineEnd = /^\s*ply[ \t]*(\r*\n|\r)/i.exec(head)?.[1]
  if (!lineEnd) throw new Error('it does not start with "ply"')
  // Binary data may itself begin with a line-end byte, so only the kind of line end that the file started with counts.
  const end = new RegExp(`[\\r\\n][ \\t]*end_header[ \\t]*(${lineEnd}|\\r?\\n|$)`).exec(head)
  if (!end) throw assetError('truncated-file', file.url, 'ends inside its header. Copy or export it again.')

  const header: PlyHeader = { encoding: '', elements: [], body: bytes.subarray(end.index + end[0].length) }
  for (const line of decodeText(bytes.subarray(0, end.index)).split('\n')) {
    const [keyword, first = '', second = '', third = '', fourth = ''] = line.trim().split(/\s+/)
    if (keyword === 'format') header.encoding = first
    if (keyword === 'comment') header.texture ??= /TextureFile\s+(.+)/i.exec(line)?.[1]
    if (keyword === 'element') {
      if (!/^\d+$/.test(second)) throw new Error(`"${line}" has no valid count`)
      header.elements.push({ name: first.toLowerCase(), count: Number(second), properties: [] })
    }
    if (keyword === 'property') {
      const property =
        first === 'list'
          ? { name: fourth.toLowerCase(), type: third, lengthType: second }
          : { name: second.toLowerCase(), type: first }
      header.elements.at(-1)?.properties.push(property)
    }
  }
  if (!/^(ascii|binary_(little|big)_endian)$/.test(header.encoding))
    throw new Error(`"${header.encoding}" is not a PLY encoding`)
  return header
}
