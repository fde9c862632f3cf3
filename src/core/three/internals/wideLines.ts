import type { InterleavedBuffer, InterleavedBufferAttribute } from 'three'
import type { LineSegmentsGeometry } from 'three/addons/lines/LineSegmentsGeometry.js'

const ATTRIBUTES = { positions: 'instanceStart', colors: 'instanceColorStart', distances: 'instanceDistanceStart' }
type BufferKind = keyof typeof ATTRIBUTES

/** The buffer with a value for both ends of each segment, for writing in place. three's setters make a new one. */
export function segmentBuffer(geometry: LineSegmentsGeometry, kind: BufferKind): InterleavedBuffer | undefined {
  return (geometry.attributes[ATTRIBUTES[kind]] as InterleavedBufferAttribute | undefined)?.data
}

/** Frees and removes the segments. A GL buffer cannot change size, and three remembers the first count until then. */
export function clearSegments(geometry: LineSegmentsGeometry): void {
  geometry.dispose()
  for (const name of Object.keys(geometry.attributes)) if (name.startsWith('instance')) geometry.deleteAttribute(name)
}
