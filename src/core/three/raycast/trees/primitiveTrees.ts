import type { BufferGeometry } from 'three'
import type { BoxTree } from './BoxTree'
import { TreeCache } from './TreeCache'

type Cache = TreeCache<BufferGeometry, BoxTree>

/** A tree covers the whole buffer, so draw ranges and groups can change without a rebuild. */
function createCache(corners: number, step: number): Cache {
  return new TreeCache<BufferGeometry, BoxTree>(
    (geometry, geometryVersion) => {
      geometryVersion.noteAttribute(geometry.attributes.position)
      geometryVersion.noteAttribute(geometry.index)
    },
    async () => {
      const { buildPrimitiveTree } = await import('./buildPrimitiveTree')
      return geometry => buildPrimitiveTree(geometry, corners, step)
    },
  )
}

/** The trees of geometries, by what they are drawn as. */
export const primitiveTrees: Record<'points' | 'strip' | 'segments' | 'triangles', Cache> = {
  points: /* @__PURE__ */ createCache(1, 1),
  strip: /* @__PURE__ */ createCache(2, 1),
  segments: /* @__PURE__ */ createCache(2, 2),
  triangles: /* @__PURE__ */ createCache(3, 3),
}
