import type { Intersection, Mesh, Raycaster } from 'three'
import { poseTrees } from '../pose/poseTrees'
import { castTriangles } from './castTriangles'
import { countElements } from './countElements'
import { toLocalRay } from './toLocalRay'

const found: number[] = []

/** Casts at a skinned or morphed mesh. three's bounding volumes are ignored, as they do not follow the pose. */
export function castPosed(mesh: Mesh, raycaster: Raycaster, hits: Intersection[]): void {
  const count = countElements(mesh.geometry) / 3
  if (count < 1) return
  const tree = poseTrees.get(mesh.geometry, count)
  found.length = 0
  tree?.collect(mesh, toLocalRay(raycaster, mesh), found)
  castTriangles(mesh, tree ? found : null, null, raycaster, hits)
}
