/** The Unicode encoding that a file's first bytes mark or give away. */
export function detectEncoding(bytes: Uint8Array): 'utf-8' | 'utf-16le' | 'utf-16be' {
  const [a, b, c, d, e, f] = bytes
  if ((a === 0xff && b === 0xfe) || (a && c && e && b === 0 && d === 0 && f === 0)) return 'utf-16le'
  if ((a === 0xfe && b === 0xff) || (b && d && f && a === 0 && c === 0 && e === 0)) return 'utf-16be'
  return 'utf-8'
}
