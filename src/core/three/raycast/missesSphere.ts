import type { Ray } from 'three'

/** Whether a ray surely passes a sphere by. Rounding and NaN count as a touch, which leaves the last word to three. */
export function missesSphere({ origin, direction }: Ray, x: number, y: number, z: number, radiusSq: number): boolean {
  const dx = x - origin.x
  const dy = y - origin.y
  const dz = z - origin.z
  const along = dx * direction.x + dy * direction.y + dz * direction.z
  return (dx * dx + dy * dy + dz * dz) * (1 - 1e-12) - along * along > radiusSq * (1 + 1e-6)
}
