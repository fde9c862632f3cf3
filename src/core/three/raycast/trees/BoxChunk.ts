import { Box3 } from 'three'
import { BVH } from 'three-mesh-bvh'

/** The part of the base class that is meant for subclasses, and that its declarations leave out. */
interface Buildable {
  init: (options: { targetLeafSize: number; verbose: boolean }) => void
}

/**
 * A three-mesh-bvh tree over plain boxes. The base class serves triangles, points and instances alike, never sees the
 * user's geometry, and brings far less of three into the bundle than `MeshBVH`.
 */
export class BoxChunk extends BVH {
  readonly bounds: Box3
  /** The item numbers, which the build sorts into the order of the leaves. */
  readonly primitiveBuffer: Uint32Array
  readonly primitiveBufferStride: number = 1
  private boxes: Float32Array | null

  constructor(items: Uint32Array, boxes: Float32Array) {
    super()
    this.primitiveBuffer = items
    this.boxes = boxes
    ;(this as unknown as Buildable).init({ targetLeafSize: 8, verbose: false })
    // The boxes take more memory than the tree.
    this.boxes = null
    this.bounds = this.getBoundingBox(new Box3())
  }

  getRootRanges(): { offset: number; count: number }[] {
    return [{ offset: 0, count: this.primitiveBuffer.length }]
  }

  writePrimitiveBounds(at: number, target: Float32Array, offset: number): void {
    for (let i = 0; i < 6; i++) target[offset + i] = this.boxes![at * 6 + i]!
  }
}
