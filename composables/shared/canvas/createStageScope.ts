import { injectLocal, provideLocal } from '@vueuse/core'
import { type InjectionKey, onScopeDispose } from 'vue'
import { DioramaError } from '../../../src/core/shared/errors/DioramaError'
import { testHooks } from '../../../src/core/shared/testing/testHooks'
import { isInComponent } from '../lifecycle/isInComponent'

interface Provided<Context> {
  readonly context: Context
  /** A canvas gives `inside`. A composable above one gives `waiting`, which a canvas below makes `adopted`. */
  state: 'inside' | 'waiting' | 'adopted'
}

/** How components find one engine's stage. */
export interface StageScope<Context> {
  /** The stage of the canvas above; else one that waits for the first canvas below. */
  use: (caller: string) => Context
  /**
   * Takes the stage that waits above, or a new one: for a canvas, or for a component that hands it on to its own
   * canvas.
   */
  adopt: (state: 'inside' | 'waiting') => Context
}

export function createStageScope<Context>(canvasName: string, create: () => Context): StageScope<Context> {
  const key: InjectionKey<Provided<Context>> = Symbol(canvasName)
  return {
    use(caller) {
      if (!isInComponent())
        throw new DioramaError(
          'no-canvas',
          `${caller} was called outside a component. Call it in setup, inside or above a <${canvasName}>.`,
        )
      const above = injectLocal(key, undefined)
      if (above && above.state !== 'adopted') return above.context
      const context = create()
      provideLocal(key, { context, state: 'waiting' })
      return context
    },
    adopt(state) {
      const above = injectLocal(key, undefined)
      const isWaiting = above?.state === 'waiting'
      const context = isWaiting ? above.context : create()
      if (isWaiting) {
        above.state = 'adopted'
        onScopeDispose(() => {
          above.state = 'waiting'
        })
      }
      provideLocal(key, { context, state })
      if (state === 'inside') testHooks.onStage?.(context)
      return context
    },
  }
}
