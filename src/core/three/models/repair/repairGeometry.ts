import type { BufferGeometry, Object3D } from 'three'
import { forEachDrawable } from './forEachDrawable'

function hasNormals({ attributes: { normal } }: BufferGeometry): boolean {
  return Boolean(normal?.array.some(value => Math.abs(value) > 0))
}

/**
 * Refuses coordinates that are not numbers, which would blank the view, and computes normals that are absent or all
 * zero.
 */
export function repairGeometry(root: Object3D): void {
  const seen = new Set<BufferGeometry>()
  forEachDrawable(root, ({ geometry, isMesh }) => {
    const { position } = geometry.attributes
    if (!position || seen.has(geometry)) return
    seen.add(geometry)
    const { array } = position
    for (let index = 0; index < array.length; index++) {
      if (!Number.isFinite(array[index]))
        throw new Error('a vertex is missing, or has a coordinate that is not a number')
    }
    if (isMesh && !hasNormals(geometry)) geometry.deleteAttribute('normal').computeVertexNormals()
  })
}
