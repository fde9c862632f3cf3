import { watchLongPress } from '../../shared/events/watchLongPress'
import { DisposableScope } from '../../shared/resources/DisposableScope'
import { overlay } from '../../shared/resources/overlay'
import type { PixiStage } from '../canvas/PixiStage'
import type { PointerType } from './PointerRouter'

/** Who gets a canvas's pointer. */
export interface PointerAudience {
  /** Their sizes are all the canvas's. */
  readonly stages: readonly PixiStage[]
  /** The stage that takes a pointer at this point, if any does. */
  pick: (x: number, y: number) => PixiStage | undefined
  /** Whether other listeners on the canvas must not hear what a stage takes. */
  readonly isExclusive: boolean
  /** Gets a click that began and ended on no interactive object. */
  onMissed?: (event: MouseEvent) => void
}

const ON_CANVAS = ['pointerdown', 'pointermove', 'pointerleave', 'click', 'dblclick', 'contextmenu', 'wheel']
const WHILE_PRESSED = ['pointermove', 'pointerup', 'pointercancel']

/**
 * Brings a canvas's DOM events to Pixi stages. A press belongs to whoever got it, a stage or the canvas's other
 * listeners, until its release. It listens on the canvas's parent, to come before those.
 */
export class CanvasPointer {
  private readonly disposables: DisposableScope = new DisposableScope()
  private readonly whilePressed: DisposableScope = new DisposableScope()
  private readonly cursor: DisposableScope = new DisposableScope()
  private readonly pressed: Map<number, PixiStage | undefined> = new Map()
  private readonly hovered: Map<number, PixiStage> = new Map()
  private lastPressed: PixiStage | undefined
  private hasPressedNothing: boolean = false
  private isTakingOver: boolean = false
  private stopLongPress: (() => void) | undefined
  private x: number = 0
  private y: number = 0

  constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly audience: PointerAudience,
  ) {
    listen(canvas.parentElement!, ON_CANVAS, this.onCanvas, this.disposables)
    this.disposables.own(this.whilePressed)
    this.disposables.own(this.cursor)
    this.disposables.defer(() => this.stopLongPress?.())
  }

  readonly showCursor = (cursor: string | undefined): void => {
    this.cursor.dispose()
    if (cursor) overlay(this.canvas.style, 'cursor', cursor, this.cursor)
  }

  /** For a stage that leaves: what it held goes back to the canvas's other listeners. */
  forget(stage: PixiStage): void {
    for (const [id, other] of this.pressed) if (other === stage) this.pressed.set(id, undefined)
    for (const [id, other] of this.hovered) if (other === stage && this.hovered.delete(id)) this.showCursor(undefined)
  }

  dispose(): void {
    this.disposables.dispose()
  }

  private readonly onCanvas = (native: Event): void => {
    const event = native as PointerEvent
    const { type, pointerId } = event
    if (event.target !== this.canvas || this.isTakingOver || !this.locate(event)) return
    if (type === 'click' || type === 'dblclick') return this.click(event)
    if (type === 'pointerleave') return this.hover(event, undefined)
    if (type === 'pointermove' && this.pressed.has(pointerId)) return
    const stage = this.audience.pick(this.x, this.y)
    if (type === 'pointerdown') {
      if (!this.pressed.size)
        listen(this.canvas.ownerDocument.defaultView!, WHILE_PRESSED, this.onPressed, this.whilePressed)
      this.pressed.set(pointerId, (this.lastPressed = stage))
      this.hasPressedNothing = !!this.audience.onMissed && !stage?.pointer.hitTest(this.x, this.y)
      const mayBeLong = event.pointerType !== 'mouse' && stage?.pointer.hasContextMenu(this.x, this.y)
      if (mayBeLong) this.stopLongPress = watchLongPress(this.canvas, event)
    }
    if (type.startsWith('pointer')) this.hover(event, stage)
    // A finger arrives with its press, and Pixi enters objects only on a move.
    if (type === 'pointerdown' && event.pointerType === 'touch')
      stage?.pointer.send('pointermove', event, this.x, this.y)
    stage?.pointer.send(type as PointerType, event, this.x, this.y)
    this.keep(event, stage)
  }

  private readonly onPressed = (native: Event): void => {
    const event = native as PointerEvent
    const { type, pointerId } = event
    if (!this.pressed.has(pointerId)) return
    const stage = this.pressed.get(pointerId)
    if (type !== 'pointermove') this.pressed.delete(pointerId)
    if (!this.pressed.size) this.whilePressed.dispose()
    if (!stage || !this.locate(event)) return
    const isOnCanvas = event.composedPath()[0] === this.canvas
    stage.pointer.send(
      type === 'pointermove' || (type === 'pointerup' && isOnCanvas) ? type : 'pointerupoutside',
      event,
      this.x,
      this.y,
    )
    if (isOnCanvas) this.keep(event, stage)
  }

  private hover(event: PointerEvent, stage: PixiStage | undefined): void {
    const last = this.hovered.get(event.pointerId)
    if (stage) this.hovered.set(event.pointerId, stage)
    else this.hovered.delete(event.pointerId)
    if (last && last !== stage) last.pointer.send('pointerout', event, this.x, this.y)
    if (stage && !last && this.audience.isExclusive) this.takeOver(event)
  }

  /** Tells the canvas's other listeners that the pointer has left, so that their hover ends. */
  private takeOver(event: PointerEvent): void {
    this.isTakingOver = true
    const { pointerId, pointerType, isPrimary, clientX, clientY } = event
    this.canvas.dispatchEvent(new PointerEvent('pointerleave', { pointerId, pointerType, isPrimary, clientX, clientY }))
    this.isTakingOver = false
  }

  private click(event: MouseEvent): void {
    const stage = this.lastPressed
    this.keep(event, stage)
    if (event.type === 'click' && this.hasPressedNothing && !stage?.pointer.hitTest(this.x, this.y))
      this.audience.onMissed?.(event)
  }

  private keep(event: Event, stage: PixiStage | undefined): void {
    if (stage && this.audience.isExclusive) event.stopPropagation()
  }

  private locate({ clientX, clientY }: MouseEvent): boolean {
    const size = this.audience.stages[0]?.size
    const { left, top, width, height } = this.canvas.getBoundingClientRect()
    if (!size || !width || !height) return false
    this.x = ((clientX - left) * size.width) / width
    this.y = ((clientY - top) * size.height) / height
    return true
  }
}

function listen(
  target: EventTarget,
  types: readonly string[],
  listener: (event: Event) => void,
  disposables: DisposableScope,
): void {
  for (const type of types) {
    target.addEventListener(type, listener, { capture: true, passive: false })
    disposables.defer(() => target.removeEventListener(type, listener, true))
  }
}
