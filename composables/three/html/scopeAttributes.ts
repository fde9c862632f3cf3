import { getCurrentInstance } from 'vue'

/** The attribute that lets the parent's scoped CSS reach an element. Vue puts it only on a component's single root. */
export function scopeAttributes(): Record<string, string> {
  const { scopeId } = getCurrentInstance()!.vnode
  return scopeId ? { [scopeId]: '' } : {}
}
