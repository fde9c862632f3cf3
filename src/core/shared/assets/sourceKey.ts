const ids = new WeakMap<object, number>()
let lastId = 0

function idOf(object: object): string {
  if (!ids.has(object)) ids.set(object, ++lastId)
  return `#${ids.get(object)}`
}

function absolute(url: string): string {
  try {
    return new URL(url, globalThis.document?.baseURI).href
  } catch {
    // The load reports what is wrong with it.
    return url
  }
}

/**
 * A string that is equal for equal sources: the same URL however it is written, the same file, or a list of the same.
 */
export function sourceKey(source: unknown): string {
  if (typeof source === 'string' || source instanceof URL) return absolute(String(source))
  if (Object(source) !== source) return String(source)
  if (source instanceof Map) return JSON.stringify([...source].map(([path, file]) => [path, sourceKey(file)]))
  // A file input refills its one FileList, so the files count and not the list.
  if (Array.isArray(source) || (typeof FileList !== 'undefined' && source instanceof FileList))
    return JSON.stringify(Array.from(source as ArrayLike<unknown>, sourceKey))
  return idOf(source as object)
}
