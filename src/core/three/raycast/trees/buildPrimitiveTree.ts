import type { BufferGeometry } from 'three'
import type { BoxTree } from './BoxTree'
import type { Steps } from './TimeSlicedJob'
import { buildBoxTree } from './buildBoxTree'

/** A tree over points, segments or triangles. Primitive `n` has `corners` vertices, from element `n * step` on. */
export function* buildPrimitiveTree(
  { index, attributes }: BufferGeometry,
  corners: number,
  step: number,
): Steps<BoxTree> {
  const position = attributes.position!
  const count = Math.floor(((index ?? position).count - corners) / step) + 1
  return yield* buildBoxTree(count, (primitive, { min, max }) => {
    let minX = Infinity,
      minY = Infinity,
      minZ = Infinity
    let maxX = -Infinity,
      maxY = -Infinity,
      maxZ = -Infinity
    for (let element = primitive * step, end = element + corners; element < end; element++) {
      const vertex = index ? index.getX(element) : element
      const x = position.getX(vertex),
        y = position.getY(vertex),
        z = position.getZ(vertex)
      minX = Math.min(minX, x)
      maxX = Math.max(maxX, x)
      minY = Math.min(minY, y)
      maxY = Math.max(maxY, y)
      minZ = Math.min(minZ, z)
      maxZ = Math.max(maxZ, z)
    }
    min.set(minX, minY, minZ)
    max.set(maxX, maxY, maxZ)
  })
}
