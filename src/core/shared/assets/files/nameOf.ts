/** The URL or file name of a source, if it has one. */
export function nameOf(source: unknown): string | undefined {
  if (source instanceof Blob) return (source as File).name
  if (typeof source !== 'string' && !(source instanceof URL)) return undefined
  return String(source).startsWith('data:') ? undefined : String(source)
}
