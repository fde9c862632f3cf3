import { type ComponentInternalInstance, type InjectionKey, onScopeDispose, provide, shallowRef, type ShallowRef } from 'vue'
import type { DioramaError } from '../../src/core/errors/DioramaError'
import type { NodeHost, TreeNode } from '../../src/core/tree/TreeNode'
import { callHandler } from './callHandler'
import { onShownChange } from './onShownChange'
import { type ErrorSink, report } from './reporting'
import { unwrap } from './unwrap'

/** What a scene component gives to those inside it. */
export interface TreeParent<Node extends TreeNode> {
  readonly node: Node
  readonly instance: ComponentInternalInstance
  /** None for a canvas. */
  readonly object?: ShallowRef<object | undefined>
  /** Whether a KeepAlive or Suspense inside the canvas decides when it shows. */
  readonly isDeferred: boolean
}

const suspenseOf = (instance: ComponentInternalInstance): unknown => (instance as { suspense?: unknown }).suspense

function isDeferredUnder(instance: ComponentInternalInstance, parent: TreeParent<TreeNode>): boolean {
  if (parent.isDeferred || suspenseOf(instance) !== suspenseOf(parent.instance)) return true
  for (let between = instance.parent; between && between !== parent.instance; between = between.parent) {
    if (between.type.name === 'KeepAlive') return true
  }
  return false
}

/** Ties a node to its component. There is one for each scene object, so it is a class and takes few hooks. */
export class ComponentHost<Node extends TreeNode> implements NodeHost, TreeParent<Node> {
  readonly object: ShallowRef<object | undefined> = shallowRef()
  readonly isDeferred: boolean
  node!: Node

  constructor(readonly instance: ComponentInternalInstance, parent: TreeParent<Node>, private readonly sink: ErrorSink | undefined) {
    this.isDeferred = isDeferredUnder(instance, parent)
  }

  /** Shows the node for as long as the component is. Call it in `setup`. */
  bind(node: Node, key: InjectionKey<TreeParent<Node>>): void {
    this.node = node
    if (this.instance.vnode.children) provide(key, this)
    onScopeDispose(() => node.dispose())
    if (this.isDeferred) onShownChange(isShown => node.show(isShown))
    else node.show(true)
  }

  unwrap(value: unknown): unknown {
    return unwrap(value)
  }

  report(error: DioramaError): void {
    // A node reports while its component renders, and a listener may well set state.
    queueMicrotask(() => report(error, this.instance, { instance: this.instance, above: this.sink }))
  }

  call(handler: unknown, event: unknown): void {
    callHandler(this.instance, handler, event)
  }

  onObject(object: object | undefined): void {
    this.object.value = object
  }
}
