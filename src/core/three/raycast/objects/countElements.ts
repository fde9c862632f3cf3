import type { BufferGeometry } from 'three'

/** The number of indices, or of vertices if there is no index. Zero where the positions cannot be read. */
export function countElements({ index, attributes: { position } }: BufferGeometry): number {
  return position?.array ? (index ?? position).count : 0
}
