import { getCurrentInstance, onMounted, onScopeDispose } from 'vue'
import type { Stage } from '../../../src/core/three/canvas/Stage'

/**
 * Lists a canvas in Vue Devtools, if they are there. Call it in development only, so that bundlers drop it elsewhere.
 */
export function useDevtools(stage: Stage): void {
  const { app } = getCurrentInstance()!.appContext
  let leave: Promise<() => void> | undefined
  onMounted(() => {
    if (app && '__VUE_DEVTOOLS_GLOBAL_HOOK__' in globalThis)
      leave = import('./devtools').then(({ inspect }) => inspect(app, stage))
  })
  onScopeDispose(() => void leave?.then(stop => stop()))
}
