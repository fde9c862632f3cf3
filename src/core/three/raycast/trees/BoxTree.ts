import { Box3, type Ray } from 'three'
import type { ShapecastCallbacks } from 'three-mesh-bvh'
import type { BoxChunk } from './BoxChunk'
import { RayProbe } from './RayProbe'

const probe = /* @__PURE__ */ new RayProbe()
let items: Uint32Array | null = null
let output: number[] | null = null

const callbacks: ShapecastCallbacks = {
  intersectsBounds: box => probe.touches(box),
  intersectsRange: (offset, count) => {
    for (let at = offset; at < offset + count; at++) output!.push(items![at]!)
    return false
  },
}

const ascending = (a: number, b: number): number => a - b

/** Finds the few items that a ray may hit. Whether it does is left to three, so the hits are three's own. */
export class BoxTree {
  private readonly bounds = new Box3()

  constructor(private readonly chunks: readonly BoxChunk[]) {
    for (const chunk of chunks) this.bounds.union(chunk.bounds)
  }

  /** Fills the empty `found` with the items that may lie within `margin` of the ray, in ascending order. */
  collect(ray: Ray, margin: number, found: number[]): void {
    probe.aim(ray, margin)
    if (!probe.touches(this.bounds)) return
    output = found
    for (const chunk of this.chunks) {
      if (!probe.touches(chunk.bounds)) continue
      items = chunk.primitiveBuffer
      chunk.shapecast(callbacks)
    }
    items = output = null
    found.sort(ascending)
  }
}
