import type { Fields } from './PropEngine'

const isUpperCase = (character: string): boolean => character < 'a' && character >= '0'
const lowerFirst = (text: string): string => text[0]!.toLowerCase() + text.slice(1)
const isOpen = (holder: Fields): boolean => Array.isArray(holder) || Object.getPrototypeOf(holder) === Object.prototype
const has = (holder: Fields, key: string): boolean => key in holder && !(key in Object.prototype)

/** Where a prop's name leads. */
export interface PropPath {
  keys: readonly string[]
  /** False if it stopped at the last of `keys`, which is empty or lacks the rest of the name. */
  isComplete: boolean
}

/**
 * Splits a camel-cased name into the properties that it walks through: `shadowMapSizeX` is `shadow.mapSize.x`. The
 * longest existing property wins at each step. Plain objects, such as `userData`, take any last key.
 */
export function resolvePath(holder: Fields, name: string): PropPath {
  if (has(holder, name)) return { keys: [name], isComplete: true }
  let partial: PropPath = { keys: [], isComplete: false }
  for (let cut = name.length - 1; cut > 0; cut--) {
    const head = name.slice(0, cut)
    if (!isUpperCase(name[cut]!) || !has(holder, head)) continue
    const next = holder[head] as Fields | null
    const tail = name.slice(cut)
    let rest: PropPath = { keys: [], isComplete: false }
    if (typeof next === 'object' && next)
      rest = resolvePath(
        next,
        has(next, tail) || (isOpen(next) && /^[A-Z_\d]{2,}$/.test(tail)) ? tail : lowerFirst(tail),
      )
    else if (next != null) continue
    const path = { keys: [head, ...rest.keys], isComplete: rest.isComplete }
    if (path.isComplete) return path
    if (!partial.keys.length) partial = path
  }
  return !partial.keys.length && isOpen(holder) ? { keys: [name], isComplete: true } : partial
}
