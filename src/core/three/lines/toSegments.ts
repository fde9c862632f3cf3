/**
 * Turns three numbers a point into six a segment, which is how three's wide lines hold both positions and colours.
 * `pairs` takes the points two by two; `closed` adds a segment back to the first.
 */
export function toSegments(values: ArrayLike<number>, joining: 'open' | 'closed' | 'pairs'): Float32Array {
  const points = values.length / 3
  const count = points < 2 ? 0 : joining === 'pairs' ? points >> 1 : joining === 'closed' ? points : points - 1
  const segments = new Float32Array(count * 6)
  for (let segment = 0; segment < count; segment++) {
    const start = segment * (joining === 'pairs' ? 6 : 3)
    for (let i = 0; i < 6; i++) segments[segment * 6 + i] = values[(start + i) % values.length]!
  }
  return segments
}
