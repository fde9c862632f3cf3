import { onScopeDispose, type Ref, shallowRef, watch } from 'vue'
import type { StageContext } from '../canvas/StageContext'

/** A flag that holds the stage's orbit controls still while it is true. */
export function useControlLock({ controlLocks }: StageContext): Ref<boolean> {
  const isLocked = shallowRef(false)
  watch(
    isLocked,
    value => {
      controlLocks.value += value ? 1 : -1
    },
    { flush: 'sync' },
  )
  onScopeDispose(() => {
    if (isLocked.value) controlLocks.value--
  })
  return isLocked
}
