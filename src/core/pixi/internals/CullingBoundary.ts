import { type Container, EventBoundary } from 'pixi.js'

/** Pixi's hit testing, which here skips what a viewport has culled: on a large map that is nearly everything. */
export class CullingBoundary extends EventBoundary {
  constructor() {
    super()
    const prune = this['_interactivePrune'] as (container: Container) => boolean
    // An object that is dragged out of view still needs its global moves.
    this['_interactivePrune'] = (container: Container): boolean => (container.culled && !container.isInteractive()) || prune(container)
  }
}
