import type { Object3D } from 'three'
import type { ListenerSet } from './ListenerSet'
import { EVENT_TYPES } from './ThreePointerEvent'

/** Which objects listen for which pointer events. */
export class ListenerRegistry {
  /** The events that anything listens for, as bits of `EVENT_TYPES`. */
  mask: number = 0
  private readonly byObject: Map<Object3D, ListenerSet[]> = new Map()
  private readonly entries: Map<ListenerSet, { object: Object3D; mask: number }> = new Map()
  private readonly counts: number[] = EVENT_TYPES.map(() => 0)

  of(object: Object3D): readonly ListenerSet[] | undefined {
    return this.byObject.get(object)
  }

  /** Puts listeners on an object, moves them, or with no object or no events takes them off. */
  set(listeners: ListenerSet, object: Object3D | undefined, mask: number): void {
    const old = this.entries.get(listeners)
    if (old?.object === object && old?.mask === mask) return
    if (old) {
      const rest = this.byObject.get(old.object)!.filter(other => other !== listeners)
      if (rest.length) this.byObject.set(old.object, rest)
      else this.byObject.delete(old.object)
      this.entries.delete(listeners)
      this.count(old.mask, -1)
    }
    if (!object || !mask) return
    this.byObject.set(object, [...(this.byObject.get(object) ?? []), listeners])
    this.entries.set(listeners, { object, mask })
    this.count(mask, 1)
  }

  private count(mask: number, change: number): void {
    this.mask = 0
    for (let bit = 0; bit < this.counts.length; bit++) {
      if ((this.counts[bit]! += ((mask >> bit) & 1) * change) > 0) this.mask |= 1 << bit
    }
  }
}
