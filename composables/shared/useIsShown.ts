import { getCurrentInstance, onActivated, onDeactivated, onMounted, type Ref, shallowRef } from 'vue'

/** Whether the calling component is mounted, and not put away by a KeepAlive. */
export function useIsShown(): Readonly<Ref<boolean>> {
  const isShown = shallowRef(getCurrentInstance()!.isMounted)
  const set = (value: boolean) => (): void => { isShown.value = value }
  onMounted(set(true))
  onActivated(set(true))
  onDeactivated(set(false))
  return isShown
}
