import type { Intersection, Mesh, Raycaster } from 'three'
import { primitiveTrees } from '../trees/primitiveTrees'
import { castTriangles } from './castTriangles'
import { countElements } from './countElements'
import { toLocalRay } from './toLocalRay'

/** Below this, a plain cast takes too little time to be worth a download. */
const MIN_TRIANGLES = 1000

const found: number[] = []

/** Casts at a mesh that is neither skinned nor morphed. */
export function castMesh(mesh: Mesh, raycaster: Raycaster, hits: Intersection[]): void {
  const { geometry } = mesh
  const count = countElements(geometry) / 3
  const tree = count >= MIN_TRIANGLES && primitiveTrees.triangles.get(geometry, count)
  if (!tree) return mesh.raycast(raycaster, hits)
  found.length = 0
  tree.collect(toLocalRay(raycaster, mesh), 0, found)
  if (!geometry.boundingSphere) geometry.computeBoundingSphere()
  castTriangles(mesh, found, geometry, raycaster, hits)
}
