import type { Ray } from 'three'
import { Emitter } from '../../shared/events/Emitter'
import { watchLongPress } from '../../shared/events/watchLongPress'
import type { FrameLoop } from '../../shared/loop/FrameLoop'
import type { Task } from '../../shared/loop/Task'
import { DisposableScope } from '../../shared/resources/DisposableScope'
import type { Stage } from '../canvas/Stage'

/** CSS pixels that a pressed pointer may travel and still click. A finger or a pen is less steady than a mouse. */
const SLOP = { mouse: 4, other: 10 }
const DOUBLE_TAP = { milliseconds: 350, pixels: 24 }

/** One mouse, finger or pen over a canvas. Positions are the canvas's CSS pixels. */
export interface Pointer {
  readonly id: number
  x: number
  y: number
  /** Set for an XR controller, which has no place on the canvas. */
  readonly ray?: Ray
  /** Its latest event. */
  event: MouseEvent
  isInside: boolean
  /** The event that pressed it, and where, until it is released. */
  press: { event: PointerEvent; x: number; y: number } | undefined
  isDragging: boolean
  hasMoved: boolean
}

/** `hover` says that the picture has changed under a still pointer. */
export type InputType =
  'down' | 'up' | 'cancel' | 'move' | 'hover' | 'leave' | 'click' | 'dblclick' | 'contextmenu' | 'wheel' | 'dragstart'

/**
 * A canvas's pointer events, made alike for mouse, touch and pen: at most one move a frame, and no click after a drag.
 */
export class PointerInput {
  readonly events: Emitter<Record<InputType, Pointer>> = new Emitter()
  /** False from when a gesture becomes a drag or a pinch, until the next begins. */
  isClick: boolean = true
  private readonly pointers: Map<number, Pointer> = new Map()
  private readonly listeners: DisposableScope = new DisposableScope()
  private task: Task | undefined
  private canvas: HTMLCanvasElement | undefined
  private lastPress: PointerEvent | undefined
  private lastTap: MouseEvent | undefined
  private users: number = 0
  private hasWheel: boolean = false
  private stopFollowing: (() => void) | undefined
  private stopLongPress: (() => void) | undefined

  constructor(
    private readonly stage: Stage,
    private readonly loop: FrameLoop,
  ) {}

  /** The canvas has DOM listeners only while something listens here. */
  on(type: InputType, listener: (pointer: Pointer) => void, disposables: DisposableScope): void {
    const off = this.events.on(type, listener)
    if (this.users++ === 0) this.stopFollowing = this.stage.events.on('change', this.connect)
    this.connect()
    disposables.defer(() => {
      off()
      if (--this.users === 0) this.stopFollowing!()
      this.connect()
    })
  }

  /** Has hovering pointers looked at again in the next frame. */
  readonly refresh = (): void => {
    if (this.pointers.size && this.events.has('hover')) this.task?.resume()
  }

  /** Keeps a pointer's events coming when it leaves the canvas. */
  capture({ id }: Pointer): void {
    try {
      this.canvas?.setPointerCapture(id)
    } catch {
      // The browser does not know the pointer of a scripted or a replayed event.
    }
  }

  private readonly connect = (): void => {
    const canvas = this.users ? this.stage.surface?.canvas : undefined
    // A wheel listener that may cancel makes scrolling wait for the page.
    const hasWheel = this.events.has('wheel')
    if (canvas === this.canvas && hasWheel === this.hasWheel) return
    this.listeners.dispose()
    if (canvas !== this.canvas) {
      this.pointers.clear()
      this.stopLongPress?.()
    }
    this.canvas = canvas
    this.hasWheel = hasWheel
    if (!canvas) return
    // With no canvas of its own, the task neither redraws one nor waits while one is paused.
    this.task = this.loop.add(this.onFrame, { name: 'pointer', priority: -1000, immediate: false, isInternal: true })
    this.listeners.defer(this.task.remove)
    this.listeners.defer(this.stage.events.on('after-render', this.refresh))
    for (const type of [
      'pointerdown',
      'pointermove',
      'pointerup',
      'pointercancel',
      'pointerleave',
      'click',
      'dblclick',
      'contextmenu',
      ...(hasWheel ? ['wheel'] : []),
    ]) {
      // Capturing, to come before the controls on the same element.
      canvas.addEventListener(type, this.onEvent, { capture: true, passive: false })
      this.listeners.defer(() => canvas.removeEventListener(type, this.onEvent, true))
    }
  }

  private readonly onFrame = (): void => {
    this.task!.pause()
    for (const pointer of this.pointers.values()) {
      if (!this.flushMove(pointer) && pointer.isInside) this.events.emit('hover', this.locate(pointer))
    }
  }

  get isListening(): boolean {
    return !!this.canvas
  }

  readonly onEvent = (native: Event): void => {
    const event = native as PointerEvent
    if (!event.type.startsWith('pointer')) return this.onGesture(event)
    const pointer = this.pointers.get(event.pointerId) ?? createPointer(event)
    this.pointers.set(pointer.id, pointer)
    if (event.type !== 'pointermove') this.flushMove(pointer)
    pointer.event = event
    if (event.type === 'pointermove') {
      const { press } = pointer
      if (
        press &&
        !pointer.isDragging &&
        apart(press.event, event) > SLOP[event.pointerType === 'mouse' ? 'mouse' : 'other']
      ) {
        pointer.isDragging = true
        this.isClick = false
        this.events.emit('dragstart', this.locate(pointer))
      }
      pointer.hasMoved = true
      if (this.events.has('move')) this.task?.resume()
    } else if (event.type === 'pointerdown') {
      const { x, y } = this.locate(pointer)
      this.isClick = ![...this.pointers.values()].some(other => other !== pointer && other.press)
      pointer.press = { event: (this.lastPress = event), x, y }
      pointer.isDragging = false
      // With no listener, a slow tap stays a click.
      if (this.canvas && this.events.has('contextmenu')) this.stopLongPress = watchLongPress(this.canvas, event)
      this.events.emit('down', pointer)
    } else {
      this.end(this.locate(pointer), event)
    }
  }

  private end(pointer: Pointer, event: PointerEvent): void {
    const isUp = event.type === 'pointerup'
    if (isUp && pointer.press && apart(pointer.press.event, event) > SLOP.other) this.isClick = false
    if (isUp || pointer.press) this.events.emit(isUp ? 'up' : 'cancel', pointer)
    pointer.press = undefined
    pointer.isDragging = false
    if (isUp && event.pointerType !== 'touch') return this.refresh()
    pointer.isInside = false
    this.pointers.delete(pointer.id)
    this.events.emit('leave', pointer)
  }

  private onGesture(event: MouseEvent): void {
    const type = event.type as InputType
    const isMouse = (this.lastPress?.pointerType ?? 'mouse') === 'mouse'
    if (type !== 'wheel' && (!this.isClick || (type === 'dblclick' && !isMouse))) return
    const pointer = this.locate(createPointer(event))
    this.events.emit(type, pointer)
    if (type !== 'click' || isMouse) return
    // Browsers differ on whether two taps are a double click, so they are counted here.
    const last = this.lastTap
    const isSecond =
      !!last && event.timeStamp - last.timeStamp < DOUBLE_TAP.milliseconds && apart(last, event) < DOUBLE_TAP.pixels
    this.lastTap = isSecond ? undefined : event
    if (isSecond) this.events.emit('dblclick', pointer)
  }

  private flushMove(pointer: Pointer): boolean {
    const { hasMoved } = pointer
    pointer.hasMoved = false
    if (hasMoved) this.events.emit('move', this.locate(pointer))
    return hasMoved
  }

  private locate(pointer: Pointer): Pointer {
    const { left, top, width, height } = this.canvas?.getBoundingClientRect() ?? new DOMRect()
    const { size } = this.stage
    pointer.x = ((pointer.event.clientX - left) * size.width) / width
    pointer.y = ((pointer.event.clientY - top) * size.height) / height
    pointer.isInside = pointer.x >= 0 && pointer.y >= 0 && pointer.x <= size.width && pointer.y <= size.height
    return pointer
  }
}

const apart = (a: MouseEvent, b: MouseEvent): number => Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY)

function createPointer(event: MouseEvent): Pointer {
  return {
    id: (event as PointerEvent).pointerId ?? -1,
    x: 0,
    y: 0,
    event,
    isInside: true,
    press: undefined,
    isDragging: false,
    hasMoved: false,
  }
}
