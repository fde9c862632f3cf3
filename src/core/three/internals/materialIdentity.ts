/** The renderer tells materials apart by id. three counts up from 0, and uses -1 for none. */
let lastId = -1

/** The properties that make an object which inherits from a material a material of its own to the renderer. */
export function separateIdentity(): [string, PropertyDescriptor][] {
  return [
    ['id', { value: --lastId }],
    // The renderer frees a material by its own listeners, so these must not be the original's.
    ['_listeners', { value: undefined, writable: true }],
  ]
}
