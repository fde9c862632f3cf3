import type { Intersection, Object3D, Raycaster } from 'three'
import { isExcluded } from './isExcluded'
import { isWithinExcluded } from './isWithinExcluded'
import { castObject } from './objects/castObject'
import { SceneIndex } from './SceneIndex'
import { TimeSlicedJob } from './trees/TimeSlicedJob'

const nearestFirst = (a: Intersection, b: Intersection): number => a.distance - b.distance

/** Casts rays at one list of roots. The trees of heavy geometry are shared among all casters. */
export class Caster {
  private index = new SceneIndex()
  /** What the index was filled from; null when it is out of date. */
  private roots: readonly Object3D[] | null = null
  private recursive = false

  /**
   * Hits nearest first, as three's `raycaster.intersectObjects(roots, recursive)` gives them, but none on hidden or
   * unpickable objects or on helpers, and none twice for overlapping roots. World matrices must be current.
   */
  cast(raycaster: Raycaster, roots: readonly Object3D[], recursive: boolean): Intersection[] {
    const { index } = this
    if (roots !== this.roots || recursive !== this.recursive) {
      index.fill(roots, recursive)
      this.roots = roots
      this.recursive = recursive
    }
    const hits: Intersection[] = []
    let reported: Set<Object3D> | undefined
    let clearedParent: Object3D | null = null
    for (let at = index.next(raycaster, 0); at >= 0; at = index.next(raycaster, at + 1)) {
      const object = index.objects[at]!
      if (!object.layers.test(raycaster.layers) || isExcluded(object)) continue
      if (object.parent !== clearedParent && isWithinExcluded(object.parent)) continue
      clearedParent = object.parent
      const before = hits.length
      if (castObject(object, raycaster, hits) === false) at = index.ends[at]! - 1
      if (roots.length === 1 || hits.length === before) continue
      // Few objects are hit, so repeats are cheaper to drop here than to keep out of the index.
      reported ??= new Set()
      if (reported.has(object)) hits.length = before
      else reported.add(object)
    }
    return hits.sort(nearestFirst)
  }

  /** Says that the scene, or the content of the list of roots, may have changed since the last cast. */
  touch(): void {
    this.roots = null
  }

  /** Resolves when no tree is being loaded or built, for any caster. */
  settled(): Promise<void> {
    return TimeSlicedJob.settled()
  }

  /** Lets go of the scene. Trees stay with their geometry. */
  dispose(): void {
    this.index = new SceneIndex()
    this.roots = null
  }
}
