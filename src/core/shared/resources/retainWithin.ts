import { DisposableScope } from './DisposableScope'
import { isOwned } from './ownership'

/** Deep enough for `args` with the frames of an animation in it, and for uniforms. Ends cycles in plain data. */
const MAX_DEPTH = 5

/**
 * Retains what the library made of a prop's value, or of the arrays and plain objects in it. `resourceOf` gives
 * the resource that keeps a part alive. Returns nothing if there is none, which is usual.
 */
export function retainWithin(
  value: unknown,
  resourceOf: (part: object) => object | undefined,
  disposables?: DisposableScope,
  depth: number = 0,
): DisposableScope | undefined {
  if (typeof value !== 'object' || value === null) return disposables
  const resource = resourceOf(value)
  if (resource && isOwned(resource)) {
    ;(disposables ??= new DisposableScope()).own(resource)
  } else if (
    depth < MAX_DEPTH &&
    (Array.isArray(value) ? typeof value[0] !== 'number' : Object.getPrototypeOf(value) === Object.prototype)
  ) {
    for (const item of Object.values(value)) disposables = retainWithin(item, resourceOf, disposables, depth + 1)
  }
  return disposables
}
