import type { Container } from 'pixi.js'
import { toDioramaError } from '../../shared/errors/toDioramaError'
import { DisposableScope } from '../../shared/resources/DisposableScope'
import { Bindings } from '../../shared/props/Bindings'
import type { Fields, PropEngine } from '../../shared/props/PropEngine'
import { type AnyClass, type NodeHost, TreeNode } from '../../shared/props/TreeNode'
import { rebuildGroups } from '../internals/renderGroups'
import { pixi } from '../canvas/loadPixi'
import type { PixiStage } from '../canvas/PixiStage'
import { arrangeChildren } from './arrangeChildren'
import { type Behaviour, behaviourOf } from './Behaviour'
import { constructPixi, destroyPixi } from './constructPixi'
import { pixiEngine } from './pixiEngine'
import { PixiListeners } from './PixiListeners'
import { placeInPixi } from './placeInPixi'

/** What a Pixi node needs from its component. */
export interface PixiHost extends NodeHost {
  /** Its first node in the DOM. */
  readonly placeholder?: unknown
  /** Runs `work` whenever what it read changes, until `untrack`. The returned function runs it now. */
  track?: (work: () => void) => () => void
  untrack?: () => void
}

/** The Pixi object behind a scene component. */
export class PixiNode extends TreeNode {
  declare readonly parent: PixiNode | undefined
  declare readonly host: PixiHost
  declare children: Set<PixiNode> | undefined
  /** Its place in the template. */
  rank: number = Infinity
  /** A component with props of its own replaces this before the first update. */
  createBehaviour: typeof behaviourOf = behaviourOf
  /** Set unless the object is a plain child of its parent. */
  private detach: (() => void) | void = undefined
  private behaviour: Behaviour | undefined
  private listeners: PixiListeners | undefined
  private attach: unknown
  private zIndex: unknown = 0

  constructor(
    name: string,
    Class: AnyClass | undefined,
    parent: PixiNode | undefined,
    host: PixiHost,
    readonly stage: PixiStage,
  ) {
    super(name, Class, parent, host)
  }

  protected get engine(): PropEngine {
    return pixiEngine
  }
  get container(): Container {
    return this.object as unknown as Container
  }

  /** For the top of a stage, whose object is the scene. */
  setScene(scene: Container | undefined): void {
    const object = scene as unknown as Fields | undefined
    if (object !== this.object)
      this.setObject(object, object && new Bindings(pixiEngine, object, this, new DisposableScope()))
  }

  call(handler: unknown, event: unknown): void {
    this.host.call?.(handler, event)
  }

  /** Takes each node's rank from its placeholder's, and has those sorted whose order changed. */
  rankChildren(ranks: Map<unknown, number>): void {
    if (!this.children) return
    for (const child of this.children) {
      child.rank = ranks.get(child.host.placeholder) ?? Infinity
      child.rankChildren(ranks)
    }
    this.stage.order.touch(this)
  }

  /** Sorts its children by rank. */
  arrange(): void {
    if (!this.object || this.object.destroyed || !this.children) return
    arrangeChildren(this, this.children)
    this.behaviour?.arranged?.()
  }

  override dispose(): void {
    // Destroying a borrowed tree must not take along what components put into it.
    if (!this.Class && this.children) for (const child of this.children) child.leaveParent()
    this.unbind()
    super.dispose()
  }

  protected override setObject(object: Fields | undefined, bindings: Bindings | undefined): void {
    this.unbind()
    this.behaviour = object && this.createBehaviour(object, this)
    super.setObject(object, bindings)
  }

  protected isReserved(name: string): boolean {
    return (
      name === 'args' ||
      name === 'attach' ||
      (!this.Class && (name === 'object' || name === 'dispose')) ||
      !!this.behaviour?.props.includes(name)
    )
  }

  protected override get takesStyle(): boolean {
    return 'style' in this.object!
  }

  protected override get isRetainable(): boolean {
    return false
  }

  protected construct(args: readonly unknown[], disposables: DisposableScope): Fields {
    return constructPixi(this.Class!, args, disposables)
  }

  protected borrow(object: Fields, disposables: DisposableScope, props: Fields): void {
    if (object.destroyed) throw new Error('its object has been destroyed')
    if (props.dispose === '' || props.dispose) disposables.defer(() => destroyPixi(object, true))
    // It may last have been drawn by another renderer.
    if (object instanceof pixi.Container) rebuildGroups(object)
  }

  protected inherit(old: Fields, next: Fields): void {
    if (old instanceof pixi.Container && next instanceof pixi.Container)
      for (const child of [...old.children]) next.addChild(child)
  }

  protected place(): void {
    try {
      this.detach = placeInPixi(this, this.parent!, this.attach)
    } catch (cause) {
      this.report(
        toDioramaError(
          cause,
          'invalid-parent',
          `${this.name} cannot go into ${this.parent!.name}`,
          'Put it in a PixiContainer.',
        ),
      )
    }
    this.behaviour?.show?.(true)
    this.stage.order.touch(this.parent!)
    this.stage.order.countChange()
    this.stage.invalidate()
  }

  protected unplace(): void {
    const { detach, container } = this
    this.detach = undefined
    detach?.()
    // A borrowed object may have been mounted elsewhere since.
    if (container.parent === this.parent!.container) container.removeFromParent()
    this.behaviour?.show?.(false)
    this.stage.order.countChange()
    this.stage.invalidate()
  }

  protected updated(hasChanged: boolean, hasListeners: boolean): void {
    const { props, container } = this
    if (this.listeners || ((hasListeners || props.cursor) && container instanceof pixi.Container))
      (this.listeners ??= new PixiListeners(this, container)).update(props)
    // An inline attach function is new on each render; only its coming or going counts.
    const isMoved =
      props.attach !== this.attach && !(typeof props.attach === 'function' && typeof this.attach === 'function')
    this.attach = props.attach
    if (isMoved) this.replace()
    if (this.behaviour?.update(props, hasChanged) || hasChanged) this.changed()
  }

  /** A patch changes only plain values, and adds or removes no prop. */
  protected override patched(): void {
    this.behaviour?.arranged?.()
    this.changed()
  }

  private changed(): void {
    const {
      container: { zIndex },
      parent,
      stage,
    } = this
    // Pixi's sort is stable, so equal depths would keep whatever order they had last.
    if (zIndex !== this.zIndex && parent) stage.order.touch(parent)
    this.zIndex = zIndex
    stage.invalidate()
  }

  private unbind(): void {
    this.host.untrack?.()
    this.listeners?.dispose()
    this.behaviour?.show?.(false)
    this.listeners = this.behaviour = undefined
  }
}
