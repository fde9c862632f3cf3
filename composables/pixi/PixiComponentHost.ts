import { queuePostFlushCb, ReactiveEffect } from 'vue'
import type { PixiHost, PixiNode } from '../../src/core/pixi/nodes/PixiNode'
import { ComponentHost } from '../shared/ComponentHost'

/** Ties a Pixi node to its component. */
export class PixiComponentHost extends ComponentHost<PixiNode> implements PixiHost {
  private effect: ReactiveEffect | undefined

  get placeholder(): unknown {
    return this.instance.subTree?.el
  }

  track(work: () => void): () => void {
    const effect = this.effect = new ReactiveEffect(work)
    const rerun = (): void => { if (effect.dirty) effect.run() }
    effect.scheduler = () => queuePostFlushCb(rerun)
    return () => effect.run()
  }

  untrack(): void {
    this.effect?.stop()
  }
}
