import { injectLocal, provideLocal } from '@vueuse/core'
import { type ComponentInternalInstance, getCurrentInstance, type InjectionKey } from 'vue'
import type { FrameTarget } from '../../src/core/loop/FrameTarget'

/** Which canvases a component's frame callbacks belong to. */
export interface FrameScope {
  /** The canvas that it is in, or the mounted canvases below it. */
  readonly targets: FrameTarget[]
  /** The next scope up that is no canvas, and so collects the canvases below it. */
  readonly collector: FrameScope | undefined
  /** The component that opened it; none for a canvas's. */
  readonly instance?: ComponentInternalInstance | null
  readonly isCanvas?: boolean
}

export const frameScopeKey: InjectionKey<FrameScope> = /* @__PURE__ */ Symbol('frameScope')

export const injectFrameScope = (): FrameScope | undefined => getCurrentInstance() ? injectLocal(frameScopeKey, undefined) : undefined

/** Gives the calling component a scope of its own, which the canvases below it will join. */
export function openFrameScope(): FrameScope {
  const instance = getCurrentInstance()
  const above = injectFrameScope()
  const scope = { targets: [], collector: above?.isCanvas ? above.collector : above, instance }
  if (instance) provideLocal(frameScopeKey, scope)
  return scope
}

/** The canvas above the calling component; else a scope of its own. */
export function useFrameScope(): FrameScope {
  const scope = injectFrameScope()
  return scope && (scope.isCanvas || scope.instance === getCurrentInstance()) ? scope : openFrameScope()
}
