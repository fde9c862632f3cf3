import type { BufferGeometry, Intersection, Mesh, Raycaster } from 'three'
import { PartialMesh } from './PartialMesh'

let part: PartialMesh | undefined

function selectRange(triangles: readonly number[] | null, start: number, end: number, materialIndex: number): void {
  // A range that begins inside a triangle makes other triangles than those that the tree knows.
  if (!triangles || start % 3 !== 0) return part!.select(start, end, materialIndex)
  for (const triangle of triangles) {
    if (triangle * 3 >= start && triangle * 3 < end) part!.select(triangle * 3, triangle * 3 + 3, materialIndex)
  }
}

/**
 * Has three cast at some of a mesh's triangles (ascending; null for all), in the order in which it would meet them.
 * A ray that misses the bounding volumes of `boundedBy` hits nothing.
 */
export function castTriangles(
  mesh: Mesh,
  triangles: readonly number[] | null,
  boundedBy: BufferGeometry | null,
  raycaster: Raycaster,
  hits: Intersection[],
): void {
  if (triangles?.length === 0) return
  part ??= new PartialMesh()
  const {
    material,
    geometry: { groups, drawRange },
  } = mesh
  const drawEnd = drawRange.start + drawRange.count
  if (Array.isArray(material)) {
    for (const { start, count, materialIndex = -1 } of groups) {
      if (material[materialIndex])
        selectRange(triangles, Math.max(start, drawRange.start), Math.min(start + count, drawEnd), materialIndex)
    }
  } else {
    selectRange(triangles, Math.max(0, drawRange.start), drawEnd, 0)
  }
  part.castAs(mesh, boundedBy, raycaster, hits)
}
