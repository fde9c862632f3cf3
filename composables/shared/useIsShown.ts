import { computed, getCurrentInstance, inject, onActivated, onDeactivated, onMounted, type Ref, shallowRef } from 'vue'
import { isRestingKey } from './restingScope'

/** Whether the calling component is mounted, not put away by a KeepAlive and, if that counts, not in an inactive scene. */
export function useIsShown(followsScene: boolean = true): Readonly<Ref<boolean>> {
  const isShown = shallowRef(getCurrentInstance()!.isMounted)
  const set = (value: boolean) => (): void => { isShown.value = value }
  onMounted(set(true))
  onActivated(set(true))
  onDeactivated(set(false))
  const isResting = followsScene ? inject(isRestingKey, undefined) : undefined
  return isResting ? computed(() => isShown.value && !isResting.value) : isShown
}
