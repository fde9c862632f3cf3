/**
 * Whether an object still has the method of its ancestor class that extends `base` directly. This tells three's own
 * methods from overrides without importing their classes, which would add them to every bundle.
 */
export function inherits<T extends object>(object: T, method: keyof T, base: { prototype: object }): boolean {
  let prototype: T | null = Object.getPrototypeOf(object)
  while (prototype && Object.getPrototypeOf(prototype) !== base.prototype) prototype = Object.getPrototypeOf(prototype)
  return prototype?.[method] === object[method]
}
