import type { Container } from 'pixi.js'
import { markReordered } from '../internals/containers'
import type { Space } from './maths/Space'

interface Entry {
  readonly child: Container
  /** Its place before any sorting. */
  readonly rank: number
  depth: number
}

/** Depths are rounded to this, or noise would shuffle children that lie in one plane. */
const STEPS_A_UNIT = 1e6

const compare = (a: Entry, b: Entry): number => a.child.zIndex - b.child.zIndex || b.depth - a.depth || a.rank - b.rank

/**
 * Keeps a container's children sorted from far to near. It sorts `children` itself, as Pixi's hit testing goes by that.
 */
export class DepthOrder {
  private entries: Entry[] = []

  constructor(
    private readonly container: Container,
    private readonly depthIn: (space: Space, child: Container) => number,
  ) {}

  sort(space: Space): void {
    const { children } = this.container
    const isNew = !this.isCurrent
    if (isNew) this.entries = children.map((child, rank) => ({ child, rank, depth: 0 }))
    const { entries } = this
    for (let i = 0; i < entries.length; i++)
      entries[i]!.depth = Math.round(this.depthIn(space, entries[i]!.child) * STEPS_A_UNIT) / STEPS_A_UNIT
    if (isNew) entries.sort(compare)
    // From one frame to the next the order is nearly right, where an insertion sort is linear.
    for (let i = 1; i < entries.length; i++) {
      const entry = entries[i]!
      let place = i
      for (; place > 0 && compare(entries[place - 1]!, entry) > 0; place--) entries[place] = entries[place - 1]!
      entries[place] = entry
    }
    for (let i = 0; i < entries.length; i++) children[i] = entries[i]!.child
  }

  /** Puts the children back as they were. */
  restore(): void {
    if (this.isCurrent) for (const { child, rank } of this.entries) this.container.children[rank] = child
    markReordered(this.container)
  }

  /** Whether the children are as the last sort left them. */
  private get isCurrent(): boolean {
    const {
      entries,
      container: { children },
    } = this
    if (entries.length !== children.length) return false
    for (let i = 0; i < entries.length; i++) if (entries[i]!.child !== children[i]) return false
    return true
  }
}
