import { Holdings } from './Holdings'
import { isOwned } from './ownership'

/** Deep enough for `args` with the frames of an animation in it, and for uniforms. Ends cycles in plain data. */
const MAX_DEPTH = 5

/**
 * Takes shares in what the library made of a prop's value, or of the arrays and plain objects in it. `resourceOf` gives
 * the resource that keeps a part alive. Returns nothing if there is none, which is usual.
 */
export function retainWithin(
  value: unknown,
  resourceOf: (part: object) => object | undefined,
  holdings?: Holdings,
  depth: number = 0,
): Holdings | undefined {
  if (typeof value !== 'object' || value === null) return holdings
  const resource = resourceOf(value)
  if (resource && isOwned(resource)) {
    ;(holdings ??= new Holdings()).own(resource)
  } else if (
    depth < MAX_DEPTH &&
    (Array.isArray(value) ? typeof value[0] !== 'number' : Object.getPrototypeOf(value) === Object.prototype)
  ) {
    for (const item of Object.values(value)) holdings = retainWithin(item, resourceOf, holdings, depth + 1)
  }
  return holdings
}
