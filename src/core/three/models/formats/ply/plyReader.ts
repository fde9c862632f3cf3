import { assetError } from '../../../../shared/assets/session/assetError'
import type { PlyHeader } from './readPlyHeader'

/** For a PLY type, the function that reads the next value as one. */
export type PlyReader = (type: string) => () => number

type Getter = 'getInt8' | 'getUint8' | 'getInt16' | 'getUint16' | 'getInt32' | 'getUint32' | 'getFloat32' | 'getFloat64'

const ALIASES: Record<string, string> = {
  char: 'int8',
  uchar: 'uint8',
  short: 'int16',
  ushort: 'uint16',
  int: 'int32',
  uint: 'uint32',
  float: 'float32',
  double: 'float64',
}
const SPACE = 32

function textReader(body: Uint8Array, ended: () => Error): PlyReader {
  let at = 0
  const next = (): number => {
    while (body[at]! <= SPACE) at++
    if (at >= body.length) throw ended()
    let word = ''
    while (body[at]! > SPACE) word += String.fromCharCode(body[at++]!)
    const value = Number(word)
    return Number.isNaN(value) ? Number(word.replace(',', '.')) : value
  }
  return () => next
}

function binaryReader(body: Uint8Array, littleEndian: boolean, ended: () => Error): PlyReader {
  const view = new DataView(body.buffer, body.byteOffset, body.byteLength)
  let at = 0
  return type => {
    const name = ALIASES[type] ?? type
    if (!Object.values(ALIASES).includes(name)) throw new Error(`"${type}" is not a PLY type`)
    const size = Number(name.replace(/\D/g, '')) / 8
    const get = view[`get${name[0]!.toUpperCase()}${name.slice(1)}` as Getter].bind(view)
    return () => {
      if ((at += size) > body.length) throw ended()
      return get(at - size, littleEndian)
    }
  }
}

/** Reads the values of a PLY body in order, whatever its encoding. */
export function plyReader({ encoding, body, elements }: PlyHeader, url: string): PlyReader {
  const ended = (): Error =>
    assetError(
      'truncated-file',
      url,
      'ends before all the vertices and faces that its header declares. Copy or export it again.',
    )
  // Every value takes at least a byte. Checked first, because memory is allocated from the counts.
  if (elements.reduce((values, { count, properties }) => values + count * properties.length, 0) > body.length)
    throw ended()
  return encoding === 'ascii' ? textReader(body, ended) : binaryReader(body, encoding === 'binary_little_endian', ended)
}
