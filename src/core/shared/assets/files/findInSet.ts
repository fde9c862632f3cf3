import { pathsFor } from './pathsFor'

const CODE_PAGES = ['shift_jis', 'gbk', 'big5', 'euc-kr', 'windows-1251', 'windows-1250']

function normalize(path: string): string {
  const parts: string[] = []
  for (const part of path.normalize().split('/')) {
    if (part === '..') parts.pop()
    else if (part !== '.' && part !== '') parts.push(part)
  }
  return parts.join('/')
}

/** Text that is not Unicode was read as Windows-1252. The names in the set tell whether another code page was meant. */
function inOtherCodePages(reference: string): string[] {
  if (/^[ -~]*$/.test(reference)) return []
  const table = new TextDecoder('windows-1252').decode(Uint8Array.from({ length: 256 }, (_, byte) => byte))
  const bytes = [...reference].map(character => table.indexOf(character))
  return bytes.includes(-1) ? [] : CODE_PAGES.map(page => new TextDecoder(page).decode(Uint8Array.from(bytes)))
}

function sharedLength(a: string[], b: string[]): number {
  const index = a.findIndex((part, at) => part !== b[at])
  return index < 0 ? a.length : index
}

function closest(paths: readonly string[], wanted: string): string | undefined {
  const parts = wanted.toLowerCase().split('/')
  let best: string | undefined
  let bestScore = 0
  for (const path of paths) {
    const normal = normalize(path)
    if (normal === wanted) return path
    const other = normal.toLowerCase().split('/')
    const sameEnd = sharedLength([...parts].reverse(), [...other].reverse())
    const score = sameEnd && sameEnd * 100 + sharedLength(parts, other)
    if (score > bestScore) [best, bestScore] = [path, score]
  }
  return best
}

/**
 * Finds what the file at `from` refers to: the exact path, else the same name in any letter case in the most similar
 * folder.
 */
export function findInSet(paths: readonly string[], from: string, reference: string): string | undefined {
  const folder = from.slice(0, from.lastIndexOf('/') + 1)
  for (const path of [reference, ...inOtherCodePages(reference)].flatMap(pathsFor)) {
    const found = closest(paths, normalize(folder + path))
    if (found !== undefined) return found
  }
  return undefined
}
