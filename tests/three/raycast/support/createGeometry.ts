import {
  BufferAttribute,
  type BufferGeometry,
  InterleavedBuffer,
  InterleavedBufferAttribute,
  SphereGeometry,
} from 'three'
import type { Dice } from './Dice'

export type Storage = 'float' | 'interleaved' | 'quantized' | 'interleaved and quantized'

/** A rough ball of radius 1 or less, with more triangles than fit in one chunk of a tree. */
export function createGeometry(dice: Dice, storage: Storage = 'float', indexed: boolean = true): BufferGeometry {
  const ball = new SphereGeometry(0.95, 56, 42)
  ball.setAttribute('uv1', ball.attributes.uv!.clone())
  const rough = ball.attributes.position!.array
  for (let i = 0; i < rough.length; i++) rough[i]! += dice.between(-0.02, 0.02)
  const geometry = indexed ? ball : ball.toNonIndexed()
  const source = geometry.attributes.position!
  const quantized = storage.endsWith('quantized')
  const allocate = (stride: number): Int16Array | Float32Array =>
    new (quantized ? Int16Array : Float32Array)(source.count * stride)
  const position = storage.startsWith('interleaved')
    ? new InterleavedBufferAttribute(new InterleavedBuffer(allocate(5), 5), 3, 1, quantized)
    : new BufferAttribute(allocate(3), 3, quantized)
  for (let i = 0; i < source.count; i++) position.setXYZ(i, source.getX(i), source.getY(i), source.getZ(i))
  return geometry.setAttribute('position', position)
}
