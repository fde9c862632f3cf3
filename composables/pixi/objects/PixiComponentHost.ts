import { effectScope, type EffectScope, watch } from 'vue'
import type { PixiHost, PixiNode } from '../../../src/core/pixi/objects/PixiNode'
import { ComponentHost } from '../../shared/props/ComponentHost'

/** Ties a Pixi node to its component. */
export class PixiComponentHost extends ComponentHost<PixiNode> implements PixiHost {
  private tracking: EffectScope | undefined

  get placeholder(): unknown {
    return this.instance.subTree?.el
  }

  track(work: () => void): () => void {
    return () => {
      this.untrack()
      this.tracking = effectScope(true)
      // A watcher runs its source at once, and again after the flush in which something that it read has changed.
      this.tracking.run(() => watch(work, () => {}, { flush: 'post' }))
    }
  }

  untrack(): void {
    this.tracking?.stop()
  }
}
