import type { Intersection, Mesh, Object3D, Raycaster } from 'three'
import { isExcluded } from './isExcluded'

/** Casts rays at one list of roots. */
export class Caster {
  /** Hits nearest first, as three's `raycaster.intersectObjects(roots, recursive)` gives them. */
  cast(raycaster: Raycaster, roots: readonly Object3D[], recursive: boolean): Intersection[] {
    const hits: Intersection[] = []
    const seen = new Set<Object3D>()
    const visit = (object: Object3D): void => {
      if (seen.has(object) || isExcluded(object)) return
      seen.add(object)
      const { material } = object as Partial<Mesh>
      const shown = !material || [material].flat().some(one => one.visible)
      if (shown && object.layers.test(raycaster.layers) && object.raycast(raycaster, hits) as unknown === false) return
      if (recursive) object.children.forEach(visit)
    }
    for (const root of roots) {
      let above = root.parent
      while (above && !isExcluded(above)) above = above.parent
      if (!above) visit(root)
    }
    return hits.sort((a, b) => a.distance - b.distance)
  }

  /** The scene may have changed since the last cast. */
  touch(): void {}

  /** Resolves when no tree is being loaded or built. */
  async settled(): Promise<void> {}

  dispose(): void {}
}
