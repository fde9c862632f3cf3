import { type Container, EventBoundary, EventsTicker, type FederatedEvent, type FederatedPointerEvent } from 'pixi.js'

/**
 * Pixi's hit testing for one stage. It skips what a viewport has culled, which on a large map is nearly everything.
 * Pixi's hit tests tell through a global ticker whether they met a dynamic object; here that is left as the app had it.
 */
export class CullingBoundary extends EventBoundary {
  /** Whether the last event's hit test met an object with `eventMode: 'dynamic'`. */
  hasMetDynamic: boolean = false

  constructor() {
    super()
    const prune = this['_interactivePrune'] as (container: Container) => boolean
    // An object that is dragged out of view still needs its global moves.
    const isSkipped = (container: Container): boolean => container.culled && !container.isInteractive()
    this['_interactivePrune'] = (container: Container): boolean => isSkipped(container) || prune(container)
    // Pixi has this event from 8.22.
    if (!this.mappingTable.contextmenu) this.addEventMapping('contextmenu', from => this.sendContextMenu(from))
  }

  /** The interactive object at a point. */
  objectAt(x: number, y: number): Container | undefined {
    const { pauseUpdate } = EventsTicker
    const hit = this.hitTest(x, y)
    EventsTicker.pauseUpdate = pauseUpdate
    return hit ?? undefined
  }

  /** The object that a pointer was over at its last event. */
  hoveredBy(pointerId: number): Container | undefined {
    return this.trackingData(pointerId).overTargets?.at(-1)
  }

  override mapEvent(event: FederatedEvent): void {
    const { pauseUpdate } = EventsTicker
    try {
      super.mapEvent(event)
    } finally {
      this.hasMetDynamic = !EventsTicker.pauseUpdate
      EventsTicker.pauseUpdate = pauseUpdate
    }
  }

  private sendContextMenu(from: FederatedEvent): void {
    const event = this.createPointerEvent(from as FederatedPointerEvent)
    this.dispatchEvent(event, 'contextmenu')
    this.freeEvent(event)
  }
}
