import { isOpaque } from './fingerprint'
import type { Fields } from './PropEngine'

function isNumbers(value: unknown[]): boolean {
  for (let i = 0; i < value.length; i++) if (typeof value[i] !== 'number') return false
  return true
}

/**
 * If two sets of props have the same names, and differ at most in primitives, functions and arrays of numbers, puts the
 * keys that may differ into `changed` and returns how many they are. Otherwise returns -1.
 */
export function findPlainChanges(props: Fields, last: Fields, lastCount: number, isProxy: (value: unknown) => boolean, changed: string[]): number {
  let count = 0
  let found = 0
  for (const key in props) {
    const value = props[key]
    const old = last[key]
    count++
    if (value === old && (typeof value !== 'object' ? value !== undefined || key in last : !value || isOpaque(value))) continue
    if (value == null || old == null || (typeof value === 'object' && (!Array.isArray(value) || isProxy(value) || !isNumbers(value)))) return -1
    changed[found++] = key
  }
  return count === lastCount ? found : -1
}
