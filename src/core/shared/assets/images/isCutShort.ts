/**
 * Whether a PNG or WebP file ends before its data does. Browsers would show the part that is there, and say nothing.
 */
export function isCutShort(bytes: Uint8Array): boolean {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength)
  const tag = (at: number): string => String.fromCharCode(...bytes.subarray(at, at + 4))
  if (tag(0) === 'RIFF' && tag(8) === 'WEBP') return view.getUint32(4, true) > bytes.length
  if (tag(0) !== '\x89PNG') return false
  let at = 8
  while (at + 8 <= bytes.length && tag(at + 4) !== 'IEND') at += 12 + view.getUint32(at)
  return at + 8 > bytes.length
}
