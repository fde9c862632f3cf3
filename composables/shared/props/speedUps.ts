// This is the only file that touches internals of Vue. Each function checks for what it needs and otherwise does
// nothing, and the tests also pass with both turned off by DIORAMA_SPEED_UPS=off.
import { type ComponentInternalInstance, isProxy, type VNode } from 'vue'
import type { TreeNode } from '../../../src/core/shared/props/TreeNode'

interface Internals extends ComponentInternalInstance {
  /** The vnode that the parent has just rendered for the component. */
  next: VNode | null
  /** The `beforeUpdate` hooks. */
  bu: unknown
  /** The `updated` hooks. */
  u: unknown
  suspense: unknown
}

/** The scene component whose renders are skipped. */
export interface SkippingHost {
  readonly instance: ComponentInternalInstance
  readonly node: TreeNode
  /**
   * Becomes true once renders may be skipped. From then on its vnode has the current props, and its `attrs` may not.
   */
  skipsRenders: boolean
}

/** Whether an update needs Vue for more than new props: for children, a directive, a transition or a hook. */
function needsRender(instance: Internals, next: VNode): boolean {
  return !!(
    next.children ||
    instance.vnode.children ||
    next.dirs ||
    next.transition ||
    instance.u ||
    instance.bu ||
    next.props?.onVnodeUpdated ||
    next.props?.onVnodeBeforeUpdate
  )
}

/**
 * Lets a scene component without children take new props without a render, which is half the cost of moving thousands.
 * It starts when Vue first delivers a new vnode through `instance.update`. Vue 3.5 does that, and Vue 3.6 never does.
 */
export function skipRenders(host: SkippingHost): void {
  const instance = host.instance as Internals
  const { update } = instance
  if (!update || instance.u === undefined || instance.bu === undefined) return
  instance.update = () => {
    const { next } = instance
    if (!next?.props) return update()
    if (!host.skipsRenders) {
      host.skipsRenders = true
      host.node.rebase(instance.vnode.props ?? {})
    }
    if (needsRender(instance, next) || !host.node.patch(next.props, isProxy)) return update()
    // This is what Vue itself does for a component that needs no update.
    next.el = instance.vnode.el
    instance.vnode = next
    instance.next = null
  }
}

/**
 * Whether it is certain that no Suspense or KeepAlive lies between a component and one of its ancestors. Its object can
 * then join the scene at once, which spares the component three lifecycle hooks.
 */
export function isShownWith(instance: ComponentInternalInstance, ancestor: ComponentInternalInstance): boolean {
  const { suspense } = instance as Internals
  if (suspense === undefined || suspense !== (ancestor as Internals).suspense) return false
  for (let between = instance.parent; between !== ancestor; between = between.parent) {
    if (!between || between.type.name?.endsWith('KeepAlive')) return false
  }
  return true
}
