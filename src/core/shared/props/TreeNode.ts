import { DioramaError } from '../errors/DioramaError'
import { invalidValueError } from '../errors/validation'
import { toDioramaError } from '../errors/toDioramaError'
import { DisposableScope } from '../resources/DisposableScope'
import { own, release } from '../resources/ownership'
import type { Binding } from './Binding'
import { Bindings } from './Bindings'
import { fingerprint, isOpaque } from './fingerprint'
import { isNumbers } from './isNumbers'
import type { Fields, PropEngine } from './PropEngine'
import { propName } from './propName'

/** An engine class, as a component makes it. */
export type AnyClass = new (...args: never[]) => object

/** What a node needs from its component. */
export interface NodeHost {
  /** Strips the framework's proxies from a value. */
  unwrap: (value: unknown) => unknown
  report: (error: DioramaError) => void
  /** Runs one of the component's listeners. */
  call?: (handler: unknown, event: unknown) => void
  onObject: (object: object | undefined) => void
}

const NO_ARGS: readonly unknown[] = []
const NO_PROPS: Fields = {}
const isListener = (name: string): boolean =>
  name.charCodeAt(0) === 111 && name.charCodeAt(1) === 110 && name.charCodeAt(2) < 97

/**
 * The engine object behind one component: made from `args` or borrowed from `object`, kept equal to the other props,
 * and placed in its parent. Each engine says how in a subclass.
 */
export abstract class TreeNode {
  object: Fields | undefined
  /** The latest props, where listeners are looked up when an event happens. */
  props: Fields = NO_PROPS
  bindings: Bindings | undefined
  protected children: Set<TreeNode> | undefined
  /** Whether it belongs in its parent now. It can be there only while both have an object. */
  private isShown: boolean = false
  private isPlaced: boolean = false
  protected isDisposed: boolean = false
  private propCount: number = 0
  private hasListeners: boolean = false
  /** Whether a `patch` changed the object, and has not told the subclass yet. */
  private hasChanged: boolean = false
  /**
   * A binding that changed lately, and will likely be the next. Among thousands, looking one up is three cache misses.
   */
  private recent: Binding | undefined
  private sourcePrint: unknown[] | undefined

  /** Without a class, the node borrows the `object` prop. */
  constructor(
    readonly name: string,
    protected readonly Class: AnyClass | undefined,
    readonly parent: TreeNode | undefined,
    protected readonly host: NodeHost,
  ) {
    if (parent) (parent.children ??= new Set()).add(this)
  }

  protected abstract get engine(): PropEngine
  /** Whether the node reads this prop itself. */
  protected abstract isReserved(name: string): boolean
  /** Makes the object, and gives `disposables` whatever else its constructor made. */
  protected abstract construct(args: readonly unknown[], disposables: DisposableScope, props: Fields): Fields
  /** Retains the resources of an object that the user passed in. */
  protected abstract borrow(object: Fields, disposables: DisposableScope, props: Fields): void
  protected abstract place(): void
  protected abstract unplace(): void
  /** After each update. Reserved props are the subclass's to compare. */
  protected abstract updated(hasChanged: boolean, hasListeners: boolean): void
  /** Undoes the props of a borrowed object that goes back to its user. */
  protected returnProps?(object: Fields, bindings: Bindings): void
  /** Hands what the user put on a rebuilt object by hand to its successor. */
  protected abstract inherit(old: Fields, next: Fields): void

  /** Whether `style` is a property of the object, and not CSS that fell through from a wrapper. */
  protected get takesStyle(): boolean {
    return false
  }

  /** Whether another component's props can keep its object alive, so that references to it must be counted. */
  protected get isRetainable(): boolean {
    return true
  }

  report(error: DioramaError): void {
    this.host.report(error)
  }

  update(props: Fields): void {
    if (this.isDisposed) return
    this.props = props
    const source = this.host.unwrap(this.Class ? (props.args ?? NO_ARGS) : props.object)
    const isFirst = !this.bindings && !this.sourcePrint
    const isNew = source === NO_ARGS && !this.sourcePrint ? isFirst : fingerprint(source, (this.sourcePrint ??= []))
    if (isNew && this.rebuild(source)) return
    if (this.object) this.applyProps(false)
  }

  /**
   * A quicker `update`, for the usual one: the same props, of which a few primitives, listeners or arrays of numbers
   * differ. If it returns false, `update` must follow, and does the rest.
   */
  patch(props: Fields, isProxy: (value: unknown) => boolean): boolean {
    const { bindings, props: last } = this
    if (!bindings || (!this.Class && props.object !== last.object)) return false
    let count = 0
    for (const key in props) {
      const value = props[key]
      const old = last[key]
      count++
      if (value === old && (typeof value !== 'object' ? value !== undefined || key in last : !value || isOpaque(value)))
        continue
      if (value == null || old == null || (typeof value === 'object' && (isProxy(value) || !isNumbers(value))))
        return false
      const name = propName(key)
      const binding = this.recent?.name === name ? this.recent : (this.recent = bindings.find(name))
      if (!binding && !(isListener(name) && value && old)) return false
      if (binding && bindings.set(name, value, binding)) this.hasChanged = true
    }
    if (count !== this.propCount) return false
    this.props = props
    if (this.hasChanged) this.patched()
    this.hasChanged = false
    return true
  }

  /** Has `patch` compare with these props. They are those of the last `update`, with any keys that it ignores. */
  rebase(props: Fields): void {
    this.props = props
    this.propCount = Object.keys(props).length
  }

  show(isShown: boolean): void {
    this.isShown = isShown
    this.syncPlace()
  }

  dispose(): void {
    this.isDisposed = true
    this.show(false)
    this.parent?.children?.delete(this)
    this.letGo(this.object, this.bindings)
  }

  /** Swaps the object under the children, which move along. */
  protected setObject(object: Fields | undefined, bindings: Bindings | undefined): void {
    const { object: old, bindings: oldBindings, children } = this
    if (children) for (const child of children) child.leaveParent()
    this.syncPlace(false)
    if (old && object && this.Class) this.inherit(old, object)
    this.object = object
    this.bindings = bindings
    if (object) this.applyProps(true)
    this.syncPlace()
    if (children) for (const child of children) child.syncPlace()
    this.letGo(old, oldBindings)
    this.host.onObject(object)
  }

  protected syncPlace(isWanted: boolean = this.isShown && !!this.object && !!this.parent?.object): void {
    if (isWanted === this.isPlaced) return
    this.isPlaced = isWanted
    if (isWanted) this.place()
    else this.unplace()
  }

  /** After a `patch` that changed the object. */
  protected patched(): void {
    this.updated(true, this.hasListeners)
  }

  /** The parent's object is about to be swapped. */
  protected leaveParent(): void {
    this.syncPlace(false)
  }

  /** Takes it out of its parent and puts it back, after a change to where it goes. */
  protected replace(): void {
    if (!this.isPlaced) return
    this.unplace()
    this.place()
  }

  private letGo(object: Fields | undefined, bindings: Bindings | undefined): void {
    if (this.Class && object && this.isRetainable) return release(object)
    if (!this.Class && object && bindings) this.returnProps?.(object, bindings)
    bindings?.dispose()
  }

  private rebuild(source: unknown): boolean {
    const disposables = new DisposableScope()
    try {
      const object = this.Class ? this.make(source, disposables) : this.adopt(source, disposables)
      const bindings = object && new Bindings(this.engine, object, this, disposables)
      // An object that we made keeps its props' resources for as long as anyone holds it.
      if (this.Class && this.isRetainable) own(object!, bindings)
      this.setObject(object, bindings)
      return true
    } catch (cause) {
      this.sourcePrint ??= [0]
      disposables.dispose()
      this.report(
        toDioramaError(
          cause,
          'invalid-args',
          `${this.name} could not be made from its args`,
          "Check them against the class's constructor.",
        ),
      )
      return false
    }
  }

  private make(args: unknown, disposables: DisposableScope): Fields {
    if (!Array.isArray(args) || args.some(Number.isNaN))
      throw invalidValueError(
        `args of ${this.name}`,
        args,
        "an array of the constructor's arguments, without NaN",
        'invalid-args',
      )
    return this.construct(args, disposables, this.props)
  }

  private adopt(object: unknown, disposables: DisposableScope): Fields | undefined {
    if (object == null) return undefined
    if (typeof object !== 'object' || Array.isArray(object) || Object.getPrototypeOf(object) === Object.prototype) {
      throw new DioramaError(
        'invalid-prop',
        `The "object" of ${this.name} is plain data. Give an engine object; of a loaded glTF, give its scene.`,
      )
    }
    this.borrow(object as Fields, disposables, this.props)
    return object as Fields
  }

  private applyProps(isNew: boolean): void {
    const { props, host } = this
    const bindings = this.bindings!
    let hasChanged = isNew || this.hasChanged
    this.hasChanged = this.hasListeners = false
    this.propCount = 0
    this.recent = undefined
    bindings.begin()
    for (const key in props) {
      const value = props[key]
      const name = propName(key) || (key === 'style' && this.takesStyle ? key : '')
      this.propCount++
      if (!name || value === undefined || this.isReserved(name)) continue
      if (isListener(name) && !(name in this.object!)) {
        this.hasListeners ||= name !== 'onError'
      } else if (bindings.set(name, typeof value === 'object' ? host.unwrap(value) : value)) {
        hasChanged = true
        this.recent ??= bindings.find(name)
      }
    }
    this.updated(bindings.sweep() || hasChanged, this.hasListeners)
  }
}
