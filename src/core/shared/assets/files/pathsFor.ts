function decode(path: string): string {
  try {
    return decodeURIComponent(path)
  } catch {
    return path
  }
}

/**
 * The unescaped paths that a model's reference to a side file may mean, likeliest first. Exporters write escaped and
 * literal names, backslashes, and paths on the author's disk, of which only the end can still be right.
 */
export function pathsFor(reference: string): string[] {
  const literal = reference
    .trim()
    .replace(/^"(.*)"$/, '$1')
    .replace(/\\+/g, '/')
  const spellings = [decode(literal), literal].map(path => path.replace(/\\+/g, '/'))
  const onDisk = /^(file:|\/?[a-z]:\/)|^\\\\/i.test(reference.trim()) || /^[a-z]:\//i.test(spellings[0]!)
  const ends = spellings.flatMap(path => {
    const parts = path.split('/')
    const name = parts.at(-1)!
    return onDisk || path.startsWith('/') || path.startsWith('../')
      ? [
          name,
          parts
            .slice(-2)
            .join('/')
            .replace(/^([a-z]:|\.\.)?\//i, ''),
        ]
      : [name]
  })
  return [...new Set([...(onDisk ? [] : spellings), ...ends, `textures/${ends[0]}`])]
}
