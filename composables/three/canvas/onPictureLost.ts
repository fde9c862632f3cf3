import { onScopeDispose, watch } from 'vue'
import type { StageContext } from './StageContext'

/** Calls back when whatever was drawn into render targets is gone: with a lost context, and with a new renderer. */
export function onPictureLost({ stage, three }: StageContext, callback: () => void): void {
  onScopeDispose(stage.events.on('context-lost', callback))
  watch(three.renderer, callback, { flush: 'sync' })
}
