import { isProxy, toRaw, unref } from 'vue'
import { isMathValue } from '../../../src/core/shared/props/fingerprint'

const MAX_DEPTH = 5

type Data = Record<string | number, unknown>

/**
 * Strips refs and reactive proxies from a value and the arrays and plain objects in it, copying only those that hold
 * one. It reads through them on the way, so the calling effect follows changes made in place.
 */
export function unwrap(input: unknown, depth: number = 0): unknown {
  if (typeof input !== 'object' || input === null) return input
  const value = unref(input) as Data
  if (typeof value !== 'object' || value === null) return value
  const raw = toRaw(value)
  let result = raw
  if (depth > MAX_DEPTH) return raw
  if (Array.isArray(raw)) {
    for (let i = 0; i < (value.length as number); i++) {
      const item = unwrap(value[i], depth + 1)
      if (!Object.is(item, raw[i])) (result = result === raw ? ([...raw] as unknown as Data) : result)[i] = item
    }
  } else if (Object.getPrototypeOf(raw) === Object.prototype) {
    for (const key in value) {
      const item = unwrap(value[key], depth + 1)
      if (!Object.is(item, raw[key])) (result = result === raw ? { ...raw } : result)[key] = item
    }
  } else if (isProxy(value) && isMathValue(raw)) {
    for (const key in value) unwrap(value[key], MAX_DEPTH)
  }
  return result
}
