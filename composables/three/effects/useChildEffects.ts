import { useMutationObserver } from '@vueuse/core'
import { type ComponentInternalInstance, type InjectionKey, provide, shallowRef } from 'vue'
import type { Effect } from '../../../src/core/three/effects/Effect'
import type { StageContext } from '../canvas/StageContext'

/** How an effect component joins the composer above it. */
export interface EffectParent {
  add: (effect: Effect, instance: ComponentInternalInstance) => void
  remove: (effect: Effect) => void
  invalidate: () => void
}

export const effectParentKey: InjectionKey<EffectParent> = /* @__PURE__ */ Symbol('effectParent')

/** Collects the effect components below the caller. Returns a function that lists them in template order. */
export function useChildEffects({ stage, three }: StageContext, onChange: () => void): () => Effect[] {
  const instances = new Map<Effect, ComponentInternalInstance>()
  const hasSeveral = shallowRef(false)
  let ordered: Effect[] = []

  const nodeOf = (effect: Effect): Node => instances.get(effect)!.subTree.el as Node
  function sort(): void {
    const next = [...instances.keys()].sort((a, b) =>
      nodeOf(a).compareDocumentPosition(nodeOf(b)) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1,
    )
    if (next.length === ordered.length && next.every((effect, index) => effect === ordered[index])) return
    ordered = next
    hasSeveral.value = next.length > 1
    onChange()
  }

  provide(effectParentKey, {
    add(effect, instance) {
      instances.set(effect, instance)
      sort()
    },
    remove(effect) {
      if (instances.delete(effect)) sort()
    },
    invalidate: stage.invalidate,
  })
  // A keyed reorder calls no hook of the components that it moves, but it moves the comment that each leaves in the
  // page.
  useMutationObserver(() => (hasSeveral.value ? three.canvas.value?.parentElement : undefined), sort, {
    childList: true,
    subtree: true,
  })
  return () => ordered
}
