import { commands } from 'vitest/browser'

/** Objects that should be garbage by the end of a test. */
export class Remains {
  #seen = new WeakSet()
  refs = []

  add(...objects) {
    for (const object of objects) {
      if (!object || this.#seen.has(object)) continue
      this.#seen.add(object)
      this.refs.push(new WeakRef(object))
    }
  }

  /** Adds a three or a Pixi object with all that is under it. */
  addTree(object) {
    this.add(object, object.material)
    for (const child of object.children) this.addTree(child)
  }

  /** How many of each class are still reachable. */
  async count() {
    await commands.collectGarbage()
    this.refs = this.refs.filter(ref => ref.deref())
    const counts = {}
    for (const { name } of this.refs.map(ref => ref.deref().constructor)) counts[name] = (counts[name] ?? 0) + 1
    return counts
  }
}
