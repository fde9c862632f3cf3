import { type BufferAttribute, type Camera, type Object3D, type Scene, Vector3 } from 'three'
import { DioramaError } from '../../shared/errors/DioramaError'
import { toDioramaError } from '../../shared/errors/toDioramaError'
import { withPicking } from '../events/withPicking'
import { forEachResource } from '../../shared/resources/forEachResource'
import { DisposableScope } from '../../shared/resources/DisposableScope'
import type { ActiveSelection } from '../canvas/ActiveSelection'
import type { Stage } from '../canvas/Stage'
import { Bindings } from '../../shared/props/Bindings'
import { fingerprint } from '../../shared/props/fingerprint'
import type { Fields, PropEngine } from '../../shared/props/PropEngine'
import { type AnyClass, type NodeHost, TreeNode } from '../../shared/props/TreeNode'
import { constructThree, isBuiltIn } from './constructThree'
import { borrowerCount, borrowInto } from './reparenting'
import { placeIn } from './placeIn'
import { setMath } from './setMath'
import { threeEngine } from './threeEngine'

const RESERVED = new Set(['args', 'attach', 'lookAt', 'lodDistance', 'manual', 'dispose', 'cursor', 'pickable'])
const isOn = (value: unknown): boolean => value === '' || !!value
let nodeCount = 0
const lookTarget = /* @__PURE__ */ new Vector3()

/** The three object behind a scene component. */
export class SceneNode extends TreeNode {
  /** Set unless the object is a plain child in the scene graph. */
  private detach: (() => void) | void = undefined
  private giveBack: (() => void) | undefined
  private attach: unknown
  private lodDistance: unknown
  private lookPrint: unknown[] | undefined
  private hasListened: boolean = false
  private pickable: unknown
  private attributeShape: string | undefined
  private isSwapping: boolean = false
  /** Keeps "the first declared" first through a rebuild. */
  private readonly order: number = nodeCount++

  constructor(
    name: string,
    Class: AnyClass | undefined,
    parent: SceneNode | undefined,
    host: NodeHost,
    readonly stage: Stage,
  ) {
    super(name, Class, parent, host)
  }

  protected get engine(): PropEngine {
    return threeEngine
  }

  /** For the root of a canvas, whose object is the active scene. */
  setScene(scene: Scene): void {
    const object = scene as unknown as Fields
    // Moving a camera along makes the stage choose again, which leads back here.
    if (object === this.object || this.isSwapping) return
    this.isSwapping = true
    this.setObject(object, new Bindings(threeEngine, object, this, new DisposableScope()))
    this.isSwapping = false
  }

  protected override setObject(object: Fields | undefined, bindings: Bindings | undefined): void {
    const old = this.object as Object3D | undefined
    const siblings = old?.parent?.children
    const index = siblings?.indexOf(old!) ?? -1
    this.pickable = undefined
    super.setObject(object, bindings)
    if (this.hasListened) this.listen()
    if (object && siblings && siblings.at(-1) === (object as unknown)) siblings.splice(index, 0, siblings.pop()!)
  }

  override dispose(): void {
    super.dispose()
    if (this.hasListened) this.listen()
  }

  call(handler: unknown, event: unknown): void {
    this.host.call?.(handler, event)
  }

  protected override leaveParent(): void {
    if (!this.object?.isScene) super.leaveParent()
  }

  protected isReserved(name: string): boolean {
    return RESERVED.has(name) || (name === 'object' && !this.Class)
  }

  protected construct(args: readonly unknown[], disposables: DisposableScope, props: Fields): Fields {
    return constructThree(
      this.Class!,
      args,
      disposables,
      !!(props.geometry as Fields | undefined)?.isBufferGeometry &&
        !!(props.material as Fields | undefined)?.isMaterial,
    )
  }

  protected borrow(object: Fields, disposables: DisposableScope, props: Fields): void {
    forEachResource(object, resource =>
      isOn(props.dispose) ? disposables.own(resource) : disposables.retain(resource),
    )
  }

  protected inherit(old: Fields, next: Fields): void {
    if (!old.isObject3D) return
    for (const child of (old as unknown as Object3D).children.filter(child => !isBuiltIn(child)))
      (next as unknown as Object3D).add(child)
  }

  protected place(): void {
    const object = this.object as unknown as Object3D & Fields
    const parent = this.parent!.object as unknown as Object3D & Fields
    try {
      if (object.isScene && !this.attach) {
        this.detach = this.declare(this.stage.scenes, object as unknown as Scene)
      } else if (this.attach || !object.isObject3D || !parent.isObject3D || parent.isLOD) {
        this.detach =
          placeIn(parent, this.parent!.bindings!, object, this.name, this.attach, Number(this.lodDistance ?? 0)) ??
          (() => {})
      } else {
        if (this.Class) parent.add(object)
        else this.borrowPlace(parent, object)
        if (object.isCamera) this.detach = this.declare(this.stage.cameras, object as unknown as Camera)
        if (this.lookPrint) this.look()
      }
    } catch (cause) {
      this.report(
        toDioramaError(cause, 'invalid-parent', `${this.name} could not be attached`, 'Check its "attach" prop.'),
      )
    }
    this.stage.invalidate()
  }

  protected unplace(): void {
    const object = this.object as unknown as Object3D
    const { detach } = this
    this.detach = undefined
    detach?.()
    this.giveBack?.()
    this.giveBack = undefined
    // Leaving a parent one by one takes quadratic time, and is not needed when both are ours and both are going.
    const parent = this.parent as SceneNode
    if (this.isDisposed && parent.isDisposed && this.Class && parent.Class) return
    if (this.Class && object.parent === (parent.object as unknown)) object.removeFromParent()
    this.stage.invalidate()
  }

  protected updated(hasChanged: boolean, hasListeners: boolean): void {
    const { props, stage } = this
    const object = this.object as unknown as Object3D & Fields
    const lookAt = props.lookAt ?? props['look-at']
    const lodDistance = props.lodDistance ?? props['lod-distance']
    if (lookAt == null) {
      this.lookPrint = undefined
    } else if (fingerprint(this.host.unwrap(lookAt), (this.lookPrint ??= [])) || hasChanged) {
      this.look()
      hasChanged = true
    }
    if (
      object.isCamera &&
      (props.manual !== undefined || this.Class) &&
      !!object.userData.manual !== isOn(props.manual)
    ) {
      object.userData.manual = isOn(props.manual)
      hasChanged = true
    }
    if (hasListeners || props.cursor || this.hasListened) this.listen()
    if (props.pickable !== this.pickable && object.isObject3D) {
      object.userData.pickable = isOn((this.pickable = props.pickable) ?? true)
      hasChanged = true
    }
    // An inline attach function is new on each render; only its coming or going counts.
    const isMoved =
      lodDistance !== this.lodDistance ||
      (props.attach !== this.attach && !(typeof props.attach === 'function' && typeof this.attach === 'function'))
    this.attach = props.attach
    this.lodDistance = lodDistance
    if (isMoved) this.replace()
    if (!hasChanged) return
    if (object.isBufferAttribute) this.attributeChanged(object as unknown as BufferAttribute)
    if (this.detach && (object.isCamera || object.isScene)) stage.choose()
    stage.invalidateFor(this.name)
  }

  private borrowPlace(parent: Object3D, object: Object3D): void {
    this.giveBack = borrowInto(parent, object)
    if (borrowerCount(object) < 2) return
    // A move between two lists mounts the new before it unmounts the old.
    queueMicrotask(() => {
      if (this.giveBack && borrowerCount(object) > 1)
        this.report(
          new DioramaError(
            'invalid-parent',
            `"${object.name || object.type}" is mounted twice, and shows only in the last place. Clone it, or use one <Model> or useGLTF for each place.`,
          ),
        )
    })
  }

  protected override returnProps(object: Fields, bindings: Bindings): void {
    if (borrowerCount(object)) return
    bindings.begin()
    bindings.sweep()
  }

  private listen(): void {
    this.hasListened = true
    withPicking(this.stage, ({ objectEvents }) =>
      objectEvents.set(
        this,
        this.object?.isObject3D && !this.isDisposed ? (this.object as unknown as Object3D) : undefined,
      ),
    )
  }

  protected override patched(): void {
    // Only these have more to do after a change than their bindings know of.
    if (this.detach || this.lookPrint) this.updated(true, false)
    else this.stage.invalidateFor(this.name)
  }

  private attributeChanged({ name, itemSize, array }: BufferAttribute): void {
    const geometry = this.parent?.object
    if (geometry?.isBufferGeometry) geometry.boundingBox = geometry.boundingSphere = null
    // A GL buffer can be refilled, but not resized or moved.
    const shape = `${name} ${itemSize} ${array?.length} ${array?.constructor.name}`
    if (shape !== this.attributeShape) this.replace()
    this.attributeShape = shape
  }

  private look(): void {
    try {
      setMath(lookTarget, this.host.unwrap(this.props.lookAt ?? this.props['look-at']), 'lookAt')
      const object = this.object as unknown as Object3D
      object.lookAt(lookTarget)
    } catch (cause) {
      this.report(
        toDioramaError(cause, 'invalid-prop', `${this.name} cannot look at a point`, 'Use lookAt on objects only.'),
      )
    }
  }

  private declare<T extends { name: string }>(choice: ActiveSelection<T>, item: T): () => void {
    choice.declare(item, this.order)
    this.stage.choose()
    return () => {
      choice.withdraw(item)
      this.stage.choose()
    }
  }
}
