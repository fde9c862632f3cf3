import type { DisposableScope } from './DisposableScope'

interface Stack {
  base: unknown
  layers: { value: unknown }[]
}

const stacks = new WeakMap<object, Map<PropertyKey, Stack>>()

/**
 * Sets a property until `disposables` is disposed. Several can do so and leave in any order: the latest that remains
 * shows.
 */
export function overlay<T extends object, Key extends keyof T>(
  object: T,
  key: Key,
  value: T[Key],
  disposables: DisposableScope,
): void {
  const byKey = stacks.get(object) ?? new Map<PropertyKey, Stack>()
  const stack = byKey.get(key) ?? { base: object[key], layers: [] }
  const layer = { value }
  stacks.set(object, byKey.set(key, stack))
  stack.layers.push(layer)
  object[key] = value

  disposables.defer(() => {
    stack.layers.splice(stack.layers.indexOf(layer), 1)
    // Someone who has set it by hand since has the last word.
    if (object[key] === value) object[key] = (stack.layers.length ? stack.layers.at(-1)!.value : stack.base) as T[Key]
    if (!stack.layers.length) byKey.delete(key)
  })
}
