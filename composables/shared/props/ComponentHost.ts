import {
  type ComponentInternalInstance,
  type InjectionKey,
  normalizeStyle,
  onScopeDispose,
  provide,
  shallowRef,
  type ShallowRef,
} from 'vue'
import type { DioramaError } from '../../../src/core/shared/errors/DioramaError'
import type { Fields } from '../../../src/core/shared/props/PropEngine'
import type { NodeHost, TreeNode } from '../../../src/core/shared/props/TreeNode'
import { callHandler } from '../errors/callHandler'
import { onShownChange } from '../lifecycle/onShownChange'
import { type ErrorSink, report } from '../errors/reporting'
import { isShownWith } from './speedUps'
import { unwrap } from './unwrap'

/** What a scene component gives to those inside it. */
export interface TreeParent<Node extends TreeNode> {
  readonly node: Node
  readonly instance: ComponentInternalInstance
  /** None for a canvas. */
  readonly object?: ShallowRef<object | undefined>
  /** Whether a KeepAlive or Suspense inside the canvas may decide when it shows. */
  readonly isDeferred: boolean
}

/** Ties a node to its component. There is one for each scene object, so it is a class and takes few hooks. */
export class ComponentHost<Node extends TreeNode> implements NodeHost, TreeParent<Node> {
  readonly object: ShallowRef<object | undefined> = shallowRef()
  readonly isDeferred: boolean
  node!: Node
  skipsRenders: boolean = false

  constructor(
    readonly instance: ComponentInternalInstance,
    parent: TreeParent<Node>,
    private readonly sink: ErrorSink | undefined,
  ) {
    this.isDeferred = parent.isDeferred || !isShownWith(instance, parent.instance)
  }

  /** The component's current props. It declares none, so Vue counts them all as attributes. */
  get props(): Fields {
    const { attrs, vnode } = this.instance
    if (this.skipsRenders) return vnode.props ?? {}
    // A Vapor parent passes `style` as a list of all that is bound to it.
    const { style } = attrs
    return Array.isArray(style) ? { ...attrs, style: style.length === 1 ? style[0] : normalizeStyle(style) } : attrs
  }

  /** Shows the node for as long as the component is. Call it in `setup`. */
  bind(node: Node, key: InjectionKey<TreeParent<Node>>): void {
    this.node = node
    provide(key, this)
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
