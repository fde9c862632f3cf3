import { tryOnScopeDispose } from '@vueuse/core'
import type { Intersection, Object3D, Ray, Vector3 } from 'three'
import { onScopeDispose, shallowRef } from 'vue'
import { pickingOf } from '../../../src/core/three/events/Picking'
import type { InputType, Pointer } from '../../../src/core/three/events/PointerInput'
import { DisposableScope } from '../../../src/core/shared/resources/DisposableScope'
import { useCallHandler } from '../../shared/errors/callHandler'
import { useIsShown } from '../../shared/lifecycle/useIsShown'
import type { StageContext } from '../canvas/StageContext'
import { useTouchLock } from '../../shared/input/useTouchLock'

/** What the hooks of `useRaycaster` get, whether or not an object is hit. */
export interface RaycasterEvent {
  /** CSS pixels from the canvas's left edge. */
  x: number
  /** CSS pixels from the canvas's top edge. */
  y: number
  /** How far the pointer has come since it was pressed; 0 if it is not. */
  dragX: number
  /** The same as `dragX`, downwards. */
  dragY: number
  /** 0 left, 1 middle, 2 right: the one that is or was pressed. */
  button: number
  /** Nearest first. The cast is made when this, `object` or `point` is first read. */
  readonly intersections: Intersection[]
  /** The nearest object. */
  readonly object: Object3D | null
  /** Where it is hit. */
  readonly point: Vector3 | null
  /** The DOM event behind this one. */
  nativeEvent: MouseEvent
}

/** Adds a listener until the calling scope ends. The returned function removes it sooner. */
export type RaycasterHook = (listener: (event: RaycasterEvent) => void) => () => void

/** The hooks of `useRaycaster`. They are alike for mouse, touch and pen, and the canvas redraws after each. */
export interface RaycasterHooks {
  /** The left button, or a tap. The end of a drag is no click. */
  onClick: RaycasterHook
  /** The middle button. */
  onMiddleClick: RaycasterHook
  /** The right button, or a long touch. With a listener, the browser's menu stays shut. */
  onRightClick: RaycasterHook
  /** Two clicks in quick succession. */
  onDoubleClick: RaycasterHook
  /** A button or a finger went down. */
  onPointerDown: RaycasterHook
  /** A button or a finger came up. */
  onPointerUp: RaycasterHook
  /** At most once a frame. */
  onPointerMove: RaycasterHook
  /** A pressed pointer has begun to travel. The event is for the place where it was pressed. */
  onDragStart: RaycasterHook
  /** At most once a frame, also outside the canvas. */
  onDrag: RaycasterHook
  /** Also when the browser cancels the pointer. */
  onDragEnd: RaycasterHook
}

type When = (pointer: Pointer) => boolean

export function useRaycasterHooks(
  context: StageContext,
  cast: (x: number, y: number, ray?: Ray) => Intersection[],
  isEnabled: () => boolean,
): RaycasterHooks {
  const { stage } = context
  const { input } = pickingOf(stage)
  const call = useCallHandler()
  const isShown = useIsShown()
  const all = new Set<() => void>()
  const dragListeners = shallowRef(0)
  useTouchLock(context.three.canvas, () => dragListeners.value > 0 && isEnabled())
  onScopeDispose(() => all.forEach(off => off()))

  function toEvent({ x, y, ray, press, event }: Pointer, isAtPress: boolean): RaycasterEvent {
    const at = isAtPress ? press! : { x, y }
    let hits: Intersection[] | undefined
    return {
      x: at.x,
      y: at.y,
      dragX: at.x - (press?.x ?? x),
      dragY: at.y - (press?.y ?? y),
      button: (press?.event ?? event).button,
      nativeEvent: event,
      get intersections() {
        return (hits ??= cast(at.x, at.y, ray))
      },
      get object() {
        return this.intersections[0]?.object ?? null
      },
      get point() {
        return this.intersections[0]?.point ?? null
      },
    }
  }

  const hook =
    (triggers: Partial<Record<InputType, When>>, isDrag: boolean = false): RaycasterHook =>
    listener => {
      const disposables = new DisposableScope()
      const off = (): void => {
        all.delete(off)
        disposables.dispose()
      }
      if (typeof window === 'undefined') return off
      for (const [type, when] of Object.entries(triggers) as [InputType, When][]) {
        input.on(
          type,
          pointer => {
            if (!isShown.value || !isEnabled() || !when(pointer)) return
            call(listener, toEvent(pointer, type === 'dragstart'))
            stage.invalidate()
          },
          disposables,
        )
      }
      if (isDrag) {
        input.on('dragstart', pointer => input.capture(pointer), disposables)
        dragListeners.value++
        disposables.defer(() => dragListeners.value--)
      }
      all.add(off)
      tryOnScopeDispose(off)
      return off
    }

  const always: When = () => true
  const dragging: When = ({ isDragging }) => isDragging
  const released =
    (button: number): When =>
    ({ press }) =>
      input.isClick && press?.event.button === button
  function isLongTouch({ event }: Pointer): boolean {
    event.preventDefault()
    return (event as PointerEvent).pointerType === 'touch'
  }
  return {
    onClick: hook({ click: always }),
    onMiddleClick: hook({ up: released(1) }),
    onRightClick: hook({ up: released(2), contextmenu: isLongTouch }),
    onDoubleClick: hook({ dblclick: always }),
    onPointerDown: hook({ down: always }),
    onPointerUp: hook({ up: always }),
    onPointerMove: hook({ move: always }),
    onDragStart: hook({ dragstart: always }, true),
    onDrag: hook({ move: dragging }, true),
    onDragEnd: hook({ up: dragging, cancel: dragging }, true),
  }
}
