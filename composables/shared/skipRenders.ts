import { type ComponentInternalInstance, isProxy, type VNode } from 'vue'
import type { TreeNode } from '../../src/core/tree/TreeNode'

type Internals = ComponentInternalInstance & { next: VNode | null, u: unknown, bu: unknown }

/**
 * Lets a scene component without children take new props without a render, which is half the cost of moving thousands.
 * It then does what Vue does for a component that needs no update. If the node cannot patch itself, or a hook, a slot
 * or a directive is involved, Vue's own update runs. This relies on Vue's internal `next`: a test fails if that changes.
 */
export function skipRenders(instance: ComponentInternalInstance, node: TreeNode): void {
  const internals = instance as Internals
  const { update } = instance
  instance.update = () => {
    const { next, vnode } = internals
    const props = next?.props
    if (!props || next.children || vnode.children || next.dirs || next.transition || internals.u || internals.bu
      || props.onVnodeUpdated || props.onVnodeBeforeUpdate || !node.patch(props, isProxy)) return update()
    next.el = vnode.el
    internals.vnode = next
    internals.next = null
  }
}
