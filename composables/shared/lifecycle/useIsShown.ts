import { computed, getCurrentInstance, inject, type Ref, shallowRef } from 'vue'
import { onShownChange } from './onShownChange'
import { isSuspendedKey } from './suspendedScope'

/**
 * Whether the calling component is mounted, not put away by a KeepAlive and, if that counts, not in an inactive scene.
 */
export function useIsShown(followsScene: boolean = true): Readonly<Ref<boolean>> {
  const isShown = shallowRef(!!getCurrentInstance()?.isMounted)
  onShownChange(value => {
    isShown.value = value
  })
  const isSuspended = followsScene ? inject(isSuspendedKey, undefined) : undefined
  return isSuspended ? computed(() => isShown.value && !isSuspended.value) : isShown
}
