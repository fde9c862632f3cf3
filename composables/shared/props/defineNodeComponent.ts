import {
  type Component,
  getCurrentInstance,
  inject,
  type InjectionKey,
  renderSlot,
  type SetupContext,
  type VNode,
} from 'vue'
import { DioramaError } from '../../../src/core/shared/errors/DioramaError'
import type { NodeHost, TreeNode } from '../../../src/core/shared/props/TreeNode'
import { ComponentHost, type TreeParent } from './ComponentHost'
import { report, sinkKey } from '../errors/reporting'
import { skipRenders } from './speedUps'

/** One engine's kind of scene component. */
export interface NodeKind<Node extends TreeNode> {
  key: InjectionKey<TreeParent<Node>>
  /** Where its components belong, for the error when one is elsewhere. */
  canvasName: string
  /** Warns of mistakes, after a component's first render. */
  check?: (name: string, vnode: VNode, object: object | undefined) => void
  /** For nodes that need more of their component. */
  Host?: typeof ComponentHost<Node>
}

/**
 * Makes a component of a node. It declares no props and reads the raw attributes while it renders: Vue's props and
 * `attrs` proxies would double the cost of an update.
 */
export function defineNodeComponent<Node extends TreeNode>(
  name: string,
  kind: NodeKind<Node>,
  create: (parent: Node, host: NodeHost) => Node,
): Component {
  return {
    name,
    inheritAttrs: false,
    setup(_: unknown, { expose }: SetupContext): () => VNode | undefined {
      const instance = getCurrentInstance()!
      const parent = inject(kind.key, undefined)
      const sink = inject(sinkKey, undefined)
      if (!parent) {
        report(
          new DioramaError('no-canvas', `<${name}> is not inside a canvas. Put it in a ${kind.canvasName}.`),
          instance,
          { instance, above: sink },
        )
        return () => undefined
      }
      const host = new (kind.Host ?? ComponentHost)(instance, parent, sink)
      const node = create(parent.node, host)
      host.bind(node, kind.key)
      expose({ object: host.object })
      let isFirstRender = true
      return () => {
        node.update(host.props)
        if (isFirstRender) {
          isFirstRender = false
          skipRenders(host)
          kind.check?.(name, instance.vnode, node.object)
        }
        // As a template's <slot> does: a plain call would lose the compiler's hints for all the children.
        return instance.slots.default && renderSlot(instance.slots, 'default')
      }
    },
  }
}
