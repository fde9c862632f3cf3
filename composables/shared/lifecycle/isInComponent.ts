import { getCurrentInstance, hasInjectionContext, inject } from 'vue'

function hasOwner(this: unknown): boolean {
  return this !== null
}

/**
 * Whether the caller runs in a component's `setup` or in one of its hooks. `getCurrentInstance` alone cannot tell,
 * because it is null in a Vapor component.
 */
export function isInComponent(): boolean {
  if (getCurrentInstance()) return true
  // A store or a plugin can inject too, through `app.runWithContext`. Only there is a default's factory called on null.
  return hasInjectionContext() && inject(Symbol(), hasOwner, true)
}
