import { extensionOf } from '../files/extensionOf'
import { peekText } from '../files/peekText'

/** What an image's header tells. The sides are 0 where it does not give them. */
export interface ImageHeader {
  kind: 'browser' | 'svg' | 'ktx2' | 'hdr' | 'exr' | 'tga'
  width: number
  height: number
}

type Size = [width: number, height: number]

function jpegSize(view: DataView): Size {
  for (let at = 2; at + 9 <= view.byteLength && view.getUint8(at) === 0xff;) {
    const marker = view.getUint8(at + 1)
    if (marker >= 0xc0 && marker <= 0xc3) return [view.getUint16(at + 7), view.getUint16(at + 5)]
    at += marker === 0xff ? 1 : 2 + view.getUint16(at + 2)
  }
  return [0, 0]
}

function webpSize(view: DataView, head: string): Size {
  if (head[15] === 'X') return [(view.getUint32(24, true) & 0xffffff) + 1, (view.getUint32(26, true) >>> 8) + 1]
  if (head[15] === 'L')
    return [(view.getUint32(21, true) & 0x3fff) + 1, ((view.getUint32(21, true) >> 14) & 0x3fff) + 1]
  return [view.getUint16(26, true) & 0x3fff, view.getUint16(28, true) & 0x3fff]
}

function exrSize(view: DataView, head: string): Size {
  const name = 'dataWindow\0box2i\0'
  const at = head.indexOf(name) + name.length + 4
  if (!head.includes(name) || at + 16 > view.byteLength) return [0, 0]
  return [
    view.getInt32(at + 8, true) - view.getInt32(at, true) + 1,
    view.getInt32(at + 12, true) - view.getInt32(at + 4, true) + 1,
  ]
}

/** TGA has no magic number, only a few values that each header field can take. */
function looksLikeTga(bytes: Uint8Array): boolean {
  return bytes[1]! <= 1 && [1, 2, 3, 9, 10, 11].includes(bytes[2]!) && [8, 16, 24, 32].includes(bytes[16]!)
}

/** Reads an image's kind and size without decoding it, so that a huge one is refused before it costs memory. */
export function inspectImage(bytes: Uint8Array, url: string): ImageHeader {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength)
  const head = String.fromCharCode(...bytes.subarray(0, 4096))
  const header = (kind: ImageHeader['kind'], [width, height]: Size = [0, 0]): ImageHeader => ({ kind, width, height })
  if (bytes.length >= 30) {
    if (head.startsWith('\x89PNG')) return header('browser', [view.getUint32(16), view.getUint32(20)])
    if (head.startsWith('\xFF\xD8')) return header('browser', jpegSize(view))
    if (head.startsWith('WEBP', 8)) return header('browser', webpSize(view, head))
    if (head.startsWith('GIF8')) return header('browser', [view.getUint16(6, true), view.getUint16(8, true)])
    if (head.startsWith('\xABKTX 20')) return header('ktx2', [view.getUint32(20, true), view.getUint32(24, true)])
    if (head.startsWith('v/1\x01')) return header('exr', exrSize(view, head))
  }
  if (head.startsWith('#?')) {
    const [, height = 0, width = 0] = /[-+]Y\s+(\d+)\s+[-+]X\s+(\d+)/.exec(head) ?? []
    return header('hdr', [Number(width), Number(height)])
  }
  if (looksLikeTga(bytes)) return header('tga', [view.getUint16(12, true), view.getUint16(14, true)])
  return header(/^<.*\bsvg\b/s.test(peekText(bytes, 4096)) || extensionOf(url) === 'svg' ? 'svg' : 'browser')
}
