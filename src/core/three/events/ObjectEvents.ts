import { type Intersection, type Object3D, Plane, Vector3 } from 'three'
import { DisposableScope } from '../../shared/resources/DisposableScope'
import type { Stage } from '../canvas/Stage'
import { ListenerRegistry } from './ListenerRegistry'
import { dispatch, HOVER_TYPES, type ListenerSet, maskOf } from './ListenerSet'
import type { InputType, Pointer, PointerInput } from './PointerInput'
import { isThin, loadCaster, StageCaster } from './StageCaster'
import { EVENT_TYPES, type ThreeEventType, type ThreePointerEvent } from './ThreePointerEvent'

/** What a pointer is on. `path` runs from the object up to the scene. */
interface Target {
  hit: Intersection
  hits: Intersection[]
  path: Object3D[]
}

function pathOf(object: Object3D | null): Object3D[] {
  const path = []
  for (; object; object = object.parent) path.push(object)
  return path
}

/**
 * Pointer events on a stage's objects, as in the DOM: the nearest thing gets the event, and it bubbles to the
 * ancestors.
 */
export class ObjectEvents {
  private readonly registry: ListenerRegistry = new ListenerRegistry()
  private readonly caster: StageCaster
  private readonly subscriptions: DisposableScope = new DisposableScope()
  private readonly hovered: Map<number, Target> = new Map()
  private readonly captured: Map<number, Target> = new Map()
  private onMissed: ((event: MouseEvent) => void) | undefined
  private subscribed: number = 0
  private cursor: string = ''

  constructor(
    private readonly stage: Stage,
    private readonly input: PointerInput,
  ) {
    this.caster = new StageCaster(stage)
  }

  /**
   * Puts a component's listeners on its object; with no object, takes them off. Call it again when its props change.
   */
  set(listeners: ListenerSet, object: Object3D | undefined): void {
    this.registry.set(listeners, object, maskOf(listeners.props))
    this.subscribe()
    if (this.hovered.size) this.showCursor()
  }

  /** Listens for clicks that reach no object with a listener. */
  setMissed(listener: ((event: MouseEvent) => void) | undefined): void {
    this.onMissed = listener
    this.subscribe()
  }

  private subscribe(): void {
    const mask = this.registry.mask | (this.onMissed ? 1 << EVENT_TYPES.indexOf('click') : 0)
    if (mask === this.subscribed) return
    const has = (type: ThreeEventType): boolean => !!(mask & (1 << EVENT_TYPES.indexOf(type)))
    const next = new DisposableScope()
    const on = (type: InputType, listener: (pointer: Pointer) => void): void => this.input.on(type, listener, next)
    this.subscribed = mask
    if (mask & HOVER_TYPES) {
      on('move', pointer => this.send('pointermove', pointer, this.hover(pointer, this.find(pointer))))
      on('hover', pointer => this.hover(pointer, this.find(pointer)))
      on('leave', pointer => this.hover(pointer, undefined))
    } else {
      this.hovered.clear()
    }
    // A finger arrives with its press, and a cancel goes to the object that was pressed.
    if (has('pointerdown') || has('pointercancel') || mask & HOVER_TYPES)
      on('down', pointer => this.send('pointerdown', pointer, this.hover(pointer, this.find(pointer))))
    for (const [type, name] of [
      ['up', 'pointerup'],
      ['cancel', 'pointercancel'],
    ] as const) {
      if (mask) on(type, pointer => this.release(name, pointer, has(name)))
    }
    for (const type of ['dblclick', 'contextmenu', 'wheel'] as const)
      if (has(type)) on(type, pointer => this.send(type, pointer, this.find(pointer)))
    if (has('click')) on('click', pointer => this.click(pointer))
    this.subscriptions.dispose()
    this.subscriptions.own(next)
    this.showCursor()
    if (mask) void loadCaster()
    else this.caster.dispose()
  }

  private isHeard(path: Object3D[]): boolean {
    return path.some(object => this.registry.of(object))
  }

  private find(pointer: Pointer): Target | undefined {
    const captured = this.captured.get(pointer.id)
    if (!pointer.isInside && !captured) return undefined
    const hits = !this.registry.mask
      ? []
      : pointer.ray
        ? this.caster.along(pointer.ray)
        : this.caster.fromScreen(pointer.x, pointer.y)
    if (captured)
      return { ...captured, hits, hit: hits.find(hit => isSame(hit, captured.hit)) ?? this.beside(captured.hit) }
    // A line or a point is hit from pixels away, which must not shield what shows there unless it listens itself.
    const hit = hits.find(({ object }) => !isThin(object) || this.isHeard(pathOf(object)))
    return hit && { hit, hits, path: pathOf(hit.object) }
  }

  /** For a captured pointer that is off its object: where it is at the depth of the capture. */
  private beside(hit: Intersection): Intersection {
    const { ray, camera } = this.caster.raycaster
    const plane = new Plane().setFromNormalAndCoplanarPoint(camera.getWorldDirection(new Vector3()), hit.point)
    const point = ray.intersectPlane(plane, new Vector3()) ?? hit.point
    return { ...hit, point, distance: point.distanceTo(ray.origin) }
  }

  private hover(pointer: Pointer, next: Target | undefined): Target | undefined {
    const last = this.hovered.get(pointer.id)
    if (next) this.hovered.set(pointer.id, next)
    else this.hovered.delete(pointer.id)
    if (isSame(last?.hit, next?.hit)) return next
    // From one instance to another is a leave and an enter for the mesh itself.
    const only = (target: Target | undefined, other: Target | undefined): Object3D[] =>
      target?.path.filter(
        object => !other?.path.includes(object) || (object === target.hit.object && object === other.hit.object),
      ) ?? []
    this.send('pointerout', pointer, last)
    for (const object of only(last, next)) this.send('pointerleave', pointer, last, [object])
    this.send('pointerover', pointer, next)
    for (const object of only(next, last).reverse()) this.send('pointerenter', pointer, next, [object])
    this.showCursor()
    return next
  }

  private release(type: ThreeEventType, pointer: Pointer, isWanted: boolean): void {
    if (isWanted)
      this.send(
        type,
        pointer,
        type === 'pointerup' ? this.find(pointer) : (this.captured.get(pointer.id) ?? this.hovered.get(pointer.id)),
      )
    this.captured.delete(pointer.id)
  }

  private click(pointer: Pointer): void {
    const target = this.find(pointer)
    if (target && this.isHeard(target.path)) return this.send('click', pointer, target)
    this.onMissed?.(pointer.event)
    if (this.onMissed) this.stage.invalidate()
  }

  private showCursor(): void {
    const { path = [] } = [...this.hovered.values()].at(-1) ?? {}
    const cursor =
      (path.flatMap(object => this.registry.of(object) ?? []).find(({ props }) => props.cursor)?.props
        .cursor as string) ?? ''
    if (cursor !== this.cursor && this.stage.surface) this.stage.surface.canvas.style.cursor = cursor
    this.cursor = cursor
  }

  private send(
    type: ThreeEventType,
    pointer: Pointer,
    target: Target | undefined,
    path: Object3D[] | undefined = target?.path,
  ): void {
    if (!target || !path || !(this.registry.mask & (1 << EVENT_TYPES.indexOf(type))) || !this.isHeard(path)) return
    const { event: nativeEvent, id, x, y } = pointer
    const { button, buttons, altKey, ctrlKey, metaKey, shiftKey } = nativeEvent
    let isStopped = false
    const event: ThreePointerEvent<MouseEvent> = {
      ...target.hit,
      type,
      nativeEvent,
      x,
      y,
      button,
      buttons,
      altKey,
      ctrlKey,
      metaKey,
      shiftKey,
      pointerId: id,
      target: target.hit.object,
      currentTarget: target.hit.object,
      intersections: target.hits,
      ray: this.caster.raycaster.ray.clone(),
      stopPropagation() {
        isStopped = true
      },
      preventDefault: () => nativeEvent.preventDefault(),
      setPointerCapture: () => {
        if (pointer.press) this.captured.set(id, target)
        this.input.capture(pointer)
      },
      releasePointerCapture: () => void this.captured.delete(id),
    }
    for (const isCapture of [true, false]) {
      for (const object of isCapture ? path.toReversed() : path) {
        if (isStopped) return
        event.currentTarget = object
        for (const listeners of this.registry.of(object) ?? [])
          if (dispatch(listeners, event, isCapture)) this.stage.invalidate()
      }
    }
  }
}

const isSame = (a: Intersection | undefined, b: Intersection | undefined): boolean =>
  a?.object === b?.object && a?.instanceId === b?.instanceId && a?.batchId === b?.batchId
