import type { Object3D } from 'three'

/** Where a borrowed object came from, and the parents that components want it in. The latest has it. */
interface Reparenting {
  home: Object3D | null
  index: number
  parents: Object3D[]
}

const reparentings = new WeakMap<Object3D, Reparenting>()

/** How many components have mounted an object. */
export const borrowerCount = (object: object): number => reparentings.get(object as Object3D)?.parents.length ?? 0

/**
 * Moves an object of the user's into a parent. The returned function gives it back to where it was, as in its model.
 */
export function borrowInto(parent: Object3D, object: Object3D): () => void {
  const reparenting = reparentings.get(object) ?? {
    home: object.parent,
    index: object.parent?.children.indexOf(object) ?? 0,
    parents: [],
  }
  reparentings.set(object, reparenting)
  reparenting.parents.push(parent)
  parent.add(object)
  return () => {
    reparenting.parents.splice(reparenting.parents.lastIndexOf(parent), 1)
    if (!reparenting.parents.length) reparentings.delete(object)
    // The user may have moved it by hand since.
    if (object.parent !== parent) return
    const next = reparenting.parents.at(-1) ?? reparenting.home
    if (!next) return void object.removeFromParent()
    next.add(object)
    if (next === reparenting.home) next.children.splice(reparenting.index, 0, next.children.pop()!)
  }
}
