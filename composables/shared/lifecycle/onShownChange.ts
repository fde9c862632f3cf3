import {
  type ComponentInternalInstance,
  getCurrentInstance,
  getCurrentScope,
  onActivated,
  onDeactivated,
  onMounted,
  watchPostEffect,
} from 'vue'

function isPutAway(instance: ComponentInternalInstance | null): boolean {
  while (instance && !instance.isDeactivated) instance = instance.parent
  return !!instance
}

/** Says when the calling component comes into the page, and when a KeepAlive takes it out. It may repeat itself. */
export function onShownChange(callback: (isShown: boolean) => void): void {
  const instance = getCurrentInstance()
  const scope = getCurrentScope()!
  // A pending Suspense holds back the hook that takes an unmounted component off its KeepAlive's list.
  const show = (): void => callback(scope.active && !isPutAway(instance))
  // What a KeepAlive has put away still renders, and so still mounts new children.
  if (instance) onMounted(show)
  // A Vapor component does not tell whether it has mounted already. This runs after the mount, or else very soon.
  else watchPostEffect(show)
  onActivated(show)
  onDeactivated(() => callback(false))
}
