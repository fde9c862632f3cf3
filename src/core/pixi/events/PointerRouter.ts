import type { Container, FederatedPointerEvent, FederatedWheelEvent } from 'pixi.js'
import type { CullingBoundary } from '../internals/CullingBoundary'
import { pixi } from '../canvas/loadPixi'
import type { PixiStage } from '../canvas/PixiStage'
import { fillEvent } from './fillEvent'

/** What happened to a pointer. A cancelled one ends as one that is released outside. */
export type PointerType =
  'pointerdown' | 'pointermove' | 'pointerup' | 'pointerupoutside' | 'pointerout' | 'contextmenu' | 'wheel'

/** Feeds pointer events to one stage's objects. Where they come from, a canvas or a mesh, is the caller's matter. */
export class PointerRouter {
  /** Called when the cursor that the hovered object asks for is another. */
  onCursor: ((cursor: string | undefined) => void) | undefined
  private parts: { boundary: CullingBoundary; pointer: FederatedPointerEvent; wheel: FederatedWheelEvent } | undefined
  private cursor: string | undefined
  /** Pointers whose press became a gesture, and so ends in no click. */
  private readonly claimed: Set<number> = new Set()
  /** The finger or pen that was pressed last, until it is released. */
  private contact: number | undefined
  /** The last move, while there are objects with `eventMode: 'dynamic'`. */
  private resting: MouseEvent | undefined

  constructor(private readonly stage: PixiStage) {}

  /** The interactive object at a point. */
  hitTest(x: number, y: number): Container | undefined {
    return this.stage.root && this.start().boundary.objectAt(x, y)
  }

  /** Whether a `contextmenu` at this point would reach a listener. */
  hasContextMenu(x: number, y: number): boolean {
    for (let object: Container | null | undefined = this.hitTest(x, y); object; object = object.parent) {
      if (object.listenerCount('contextmenu') || object.listenerCount('contextmenucapture')) return true
      if ((object as { oncontextmenu?: unknown }).oncontextmenu) return true
    }
    return false
  }

  send(type: PointerType, native: MouseEvent, x: number, y: number): void {
    if (!this.stage.root) return
    this.claimLongPress(type, native as PointerEvent, x, y)
    const { boundary, pointer, wheel } = this.start()
    const event = type === 'wheel' ? wheel : pointer
    const isEnd = type === 'pointerup' || type === 'pointerupoutside'
    fillEvent(
      event,
      isEnd && this.claimed.delete((native as PointerEvent).pointerId) ? 'pointerupoutside' : type,
      native,
      x,
      y,
    )
    // Only a press and its release name the button, and Pixi finds the pressed object by it.
    if (isEnd && event.button < 0) event.button = 0
    try {
      boundary.mapEvent(event)
    } finally {
      if (type !== 'wheel') this.resting = type === 'pointermove' && boundary.hasMetDynamic ? native : undefined
    }
    const cursor = boundary.cursor ?? undefined
    if (cursor !== this.cursor) this.onCursor?.((this.cursor = cursor))
    this.stage.notice()
  }

  /** Makes a press part of a gesture: its objects get `pointerupoutside`, and no click. */
  claim(pointerId: number): void {
    this.claimed.add(pointerId)
  }

  /** Call after a draw: a dynamic object may have moved under a resting pointer. */
  refresh(): void {
    if (!this.resting) return
    const {
      boundary,
      pointer: { global, pointerId },
    } = this.parts!
    const hovered = boundary.hoveredBy(pointerId)
    if (this.hitTest(global.x, global.y) !== hovered) this.send('pointermove', this.resting, global.x, global.y)
  }

  /** Pixi makes a tap of any press and release, also of one that has opened a menu. */
  private claimLongPress(type: PointerType, { pointerId, pointerType }: PointerEvent, x: number, y: number): void {
    if (type === 'pointerdown') this.contact = pointerType === 'mouse' ? undefined : pointerId
    else if (type === 'pointerup' || type === 'pointerupoutside') this.contact = undefined
    else if (type === 'contextmenu' && this.contact !== undefined && this.hasContextMenu(x, y)) this.claim(this.contact)
  }

  private start(): NonNullable<PointerRouter['parts']> {
    if (!this.parts) {
      const boundary = new pixi.CullingBoundary()
      this.parts = {
        boundary,
        pointer: new pixi.FederatedPointerEvent(boundary),
        wheel: new pixi.FederatedWheelEvent(boundary),
      }
    }
    this.parts.boundary.rootTarget = this.stage.root!
    return this.parts
  }
}
