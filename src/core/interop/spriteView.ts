import type { Container } from 'pixi.js'
import { isCulled } from '../pixi/internals/culling'

/** Pixels a side that a sprite gets without being told to. */
const MAX_AUTO_SIDE = 2048

/** Whether the last draw of a tree showed a container. */
export function isSeen(container: Container | null, root: Container | undefined): boolean {
  for (; container?.visible && container.renderable && !isCulled(container); container = container.parent) {
    if (container === root) return true
  }
  return false
}

/** How many CSS pixels one of a container's units covered in the last draw. */
export function scaleOf({ worldTransform: { a, b, c, d } }: Container): number {
  return Math.sqrt(Math.max(a * a + b * b, c * c + d * d))
}

/**
 * The pixels per unit for a picture that covers `needed` on screen. At its own size that is exact; beyond it goes in
 * powers of two and shrinks late, so that a zoom does not reallocate on each frame.
 */
export function chooseResolution(needed: number, dpr: number, present: number, longerSide: number): number {
  const isEnough = present >= needed * 0.999 && present < needed * 3
  const resolution =
    isEnough && Math.abs(needed - dpr) > 1e-6 ? present : dpr * 2 ** Math.ceil(Math.log2(needed / dpr) - 1e-6)
  return Math.min(resolution, MAX_AUTO_SIDE / longerSide)
}
