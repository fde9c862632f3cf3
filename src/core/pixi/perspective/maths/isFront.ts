import type { Projection } from './Projection'
import type { Space } from './Space'

/** Whether the sheet z = 0 of a space is seen from its front, and so reads the right way round. */
export function isFront(space: Space, { focus, hasDepth }: Projection): boolean {
  const normalZ = space[0]! * space[4]! - space[1]! * space[3]!
  if (!hasDepth) return normalZ >= 0
  const normalX = space[1]! * space[5]! - space[2]! * space[4]!
  const normalY = space[2]! * space[3]! - space[0]! * space[5]!
  return normalX * space[9]! + normalY * space[10]! + normalZ * (space[11]! + focus) >= 0
}
