import { crc32, deflateSync } from 'node:zlib'

function chunk(type, data) {
  const bytes = Buffer.concat([Buffer.alloc(4), Buffer.from(type), data, Buffer.alloc(4)])
  bytes.writeUInt32BE(data.length)
  bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), bytes.length - 4)
  return bytes
}

/** An 8-bit PNG. `pixel(x, y)` returns one grey value or four channels, each from 0 to 1. */
export function encodePng(width, height, pixel) {
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 8, pixel(0, 0).length === 1 ? 0 : 6, 0, 0, 0])
  header.writeUInt32BE(width)
  header.writeUInt32BE(height, 4)
  const toByte = value => Math.round(Math.min(Math.max(value, 0), 1) * 255)
  const rows = Array.from({ length: height }, (_, y) =>
    Buffer.from([0, ...Array.from({ length: width }, (_, x) => pixel(x, y).map(toByte)).flat()]),
  )
  return Buffer.concat([
    Buffer.from('\x89PNG\r\n\x1A\n', 'latin1'),
    chunk('IHDR', header),
    chunk('IDAT', deflateSync(Buffer.concat(rows), { level: 9 })),
    chunk('IEND', Buffer.alloc(0)),
  ])
}
