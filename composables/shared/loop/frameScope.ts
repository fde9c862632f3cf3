import { injectLocal, provideLocal } from '@vueuse/core'
import { getCurrentInstance, getCurrentScope, type InjectionKey } from 'vue'
import type { FrameTarget } from '../../../src/core/shared/loop/FrameTarget'
import { isInComponent } from '../lifecycle/isInComponent'

/** Which canvases a component's frame callbacks belong to. */
export interface FrameScope {
  /** The canvas that it is in, or the mounted canvases below it. */
  readonly targets: FrameTarget[]
  /** The next scope up that is no canvas, and so collects the canvases below it. */
  readonly collector: FrameScope | undefined
  /** The component that opened it; none for a canvas's. */
  readonly owner?: unknown
  readonly isCanvas?: boolean
}

export const frameScopeKey: InjectionKey<FrameScope> = /* @__PURE__ */ Symbol('frameScope')

/** A Vapor component has no instance to know it by, but it has an effect scope of its own. */
const currentOwner = (): unknown => getCurrentInstance() ?? getCurrentScope()

export const injectFrameScope = (): FrameScope | undefined =>
  isInComponent() ? injectLocal(frameScopeKey, undefined) : undefined

/** Gives the calling component a scope of its own, which the canvases below it will join. */
export function openFrameScope(): FrameScope {
  const above = injectFrameScope()
  const scope = { targets: [], collector: above?.isCanvas ? above.collector : above, owner: currentOwner() }
  if (isInComponent()) provideLocal(frameScopeKey, scope)
  return scope
}

/** The canvas above the calling component; else a scope of its own. */
export function useFrameScope(): FrameScope {
  const scope = injectFrameScope()
  return scope && (scope.isCanvas || scope.owner === currentOwner()) ? scope : openFrameScope()
}
