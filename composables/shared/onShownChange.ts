import { type ComponentInternalInstance, getCurrentInstance, onActivated, onDeactivated, onMounted } from 'vue'

function isPutAway(instance: ComponentInternalInstance | null): boolean {
  while (instance && !instance.isDeactivated) instance = instance.parent
  return !!instance
}

/** Says when the calling component comes into the page, and when a KeepAlive takes it out. It may repeat itself. */
export function onShownChange(callback: (isShown: boolean) => void): void {
  const instance = getCurrentInstance()
  // What a KeepAlive has put away still renders, and so still mounts new children.
  onMounted(() => callback(!isPutAway(instance)))
  onActivated(() => callback(true))
  onDeactivated(() => callback(false))
}
