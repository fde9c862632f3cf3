import type { Object3D } from 'three'

/** Where a borrowed object came from, and the parents that components want it in. The latest has it. */
interface Loan {
  home: Object3D | null
  index: number
  parents: Object3D[]
}

const loans = new WeakMap<Object3D, Loan>()

/** How many components have mounted an object. */
export const borrowerCount = (object: object): number => loans.get(object as Object3D)?.parents.length ?? 0

/**
 * Moves an object of the user's into a parent. The returned function gives it back to where it was, as in its model.
 */
export function borrowInto(parent: Object3D, object: Object3D): () => void {
  const loan = loans.get(object) ?? {
    home: object.parent,
    index: object.parent?.children.indexOf(object) ?? 0,
    parents: [],
  }
  loans.set(object, loan)
  loan.parents.push(parent)
  parent.add(object)
  return () => {
    loan.parents.splice(loan.parents.lastIndexOf(parent), 1)
    if (!loan.parents.length) loans.delete(object)
    // The user may have moved it by hand since.
    if (object.parent !== parent) return
    const next = loan.parents.at(-1) ?? loan.home
    if (!next) return void object.removeFromParent()
    next.add(object)
    if (next === loan.home) next.children.splice(loan.index, 0, next.children.pop()!)
  }
}
