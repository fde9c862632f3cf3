import type { Intersection, Object3D, Ray } from 'three'

/** The pointer events of scene components. */
export const EVENT_TYPES = [
  'pointermove',
  'pointerover',
  'pointerout',
  'pointerenter',
  'pointerleave',
  'pointerdown',
  'pointerup',
  'pointercancel',
  'click',
  'dblclick',
  'contextmenu',
  'wheel',
] as const

/** The name of a pointer event of scene components. */
export type ThreeEventType = (typeof EVENT_TYPES)[number]

/**
 * What a scene component's pointer listener gets: three's intersection (`object`, `point`, `distance`, `uv`,
 * `instanceId`, ...), and more.
 */
export interface ThreePointerEvent<Native extends MouseEvent = PointerEvent>
  extends Intersection, Pick<MouseEvent, 'button' | 'buttons' | 'altKey' | 'ctrlKey' | 'metaKey' | 'shiftKey'> {
  /** The event's name, such as `click`. */
  type: ThreeEventType
  /** The same as `object`. */
  target: Object3D
  /** The object whose listener is running. */
  currentTarget: Object3D
  /** Everything under the pointer, nearest first. */
  intersections: Intersection[]
  /** From the camera through the pointer. */
  ray: Ray
  /** CSS pixels from the canvas's left edge. */
  x: number
  /** CSS pixels from the canvas's top edge. */
  y: number
  /** Tells one finger or pen from another. */
  pointerId: number
  /** The DOM event behind this one. */
  nativeEvent: Native
  /** Keeps the event from the object's ancestors. The DOM event and the orbit controls go on. */
  stopPropagation: () => void
  /** Of the DOM event. */
  preventDefault: () => void
  /** Sends this pointer's events to this object, wherever it goes, until it is released. */
  setPointerCapture: () => void
  /** Undoes `setPointerCapture`. */
  releasePointerCapture: () => void
}

/** Listeners as Vue names them. */
export interface PointerListeners {
  /** Not at the end of a drag. */
  onClick?: (event: ThreePointerEvent<MouseEvent>) => void
  /** Also two taps. */
  onDblclick?: (event: ThreePointerEvent<MouseEvent>) => void
  /** The right button, before the browser opens its menu. */
  onContextmenu?: (event: ThreePointerEvent<MouseEvent>) => void
  /** The wheel turned over it. */
  onWheel?: (event: ThreePointerEvent<WheelEvent>) => void
  /** A button or a finger went down on it. */
  onPointerdown?: (event: ThreePointerEvent) => void
  /** A button or a finger came up on it. */
  onPointerup?: (event: ThreePointerEvent) => void
  /** The browser took a pressed pointer away, as to scroll. */
  onPointercancel?: (event: ThreePointerEvent) => void
  /** At most once a frame. */
  onPointermove?: (event: ThreePointerEvent) => void
  /** The pointer came onto another object or instance. It bubbles. */
  onPointerover?: (event: ThreePointerEvent) => void
  /** The pointer left an object or instance. It bubbles. */
  onPointerout?: (event: ThreePointerEvent) => void
  /** The pointer came onto this object or anything in it. It does not bubble. */
  onPointerenter?: (event: ThreePointerEvent) => void
  /** The pointer left this object and everything in it. It does not bubble. */
  onPointerleave?: (event: ThreePointerEvent) => void
}
