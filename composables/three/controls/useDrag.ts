import { type Object3D, Plane, Vector3 } from 'three'
import { type MaybeRefOrGetter, type Ref, shallowReadonly, toRaw, toValue, watch } from 'vue'
import { expectOneOf } from '../../../src/core/shared/errors/validation'
import type { ThreePointerEvent } from '../../../src/core/three/events/ThreePointerEvent'
import { useIsShown } from '../../shared/lifecycle/useIsShown'
import { useStageContext } from '../canvas/StageContext'
import type { ObjectLike } from '../objects/toObject'
import { useControlLock } from './useControlLock'
import { useObjectEvents } from '../events/useObjectEvents'
import { useTarget } from '../objects/useTarget'
import { useTouchLock } from '../../shared/input/useTouchLock'

const NORMALS = { xy: [0, 0, 1], xz: [0, 1, 0], yz: [1, 0, 0] } as const

/** What the callbacks of `useDrag` get. */
export interface DragState {
  /** What is being dragged. */
  object: Object3D
  /** The object's position, in its parent. */
  position: Vector3
  /** The pointer event behind this call. */
  event: ThreePointerEvent
}

/** Options of `useDrag`. */
export interface UseDragOptions {
  /** Which way the plane faces, in world axes. It passes through the point that was grabbed. @default 'camera' */
  plane?: MaybeRefOrGetter<'camera' | 'xy' | 'xz' | 'yz' | Plane | undefined>
  /** @default true */
  enabled?: MaybeRefOrGetter<boolean | undefined>
  /** May change each new position before it is used: to snap it, or to keep it within limits. */
  constrain?: (position: Vector3) => void
  /** When a drag begins. */
  onStart?: (state: DragState) => void
  /** After each move. */
  onDrag?: (state: DragState) => void
  /** When a drag ends. */
  onEnd?: (state: DragState) => void
}

/** What `useDrag` returns. */
export interface UseDragReturn {
  /** Whether a drag is under way. */
  isDragging: Readonly<Ref<boolean>>
}

/** Lets the pointer move an object on a plane. The orbit controls hold still meanwhile. */
export function useDrag(target: MaybeRefOrGetter<ObjectLike>, options: UseDragOptions = {}): UseDragReturn {
  const context = useStageContext('useDrag')
  const found = useTarget(target)
  const isShown = useIsShown()
  const object = (): Object3D | undefined =>
    isShown.value && (toValue(options.enabled) ?? true) ? found.value : undefined
  const isDragging = useControlLock(context)
  const plane = new Plane()
  const grip = new Vector3()
  const position = new Vector3()
  let state: DragState | undefined

  function start(event: ThreePointerEvent): void {
    if (event.button !== 0 || state) return
    const facing = toValue(options.plane) ?? 'camera'
    if (typeof facing !== 'string') plane.normal.copy(toRaw(facing).normal)
    else if (expectOneOf('plane', facing, ['camera', 'xy', 'xz', 'yz'], 'invalid-option') === 'camera')
      context.stage.camera.getWorldDirection(plane.normal)
    else plane.normal.fromArray(NORMALS[facing as 'xy'])
    plane.setFromNormalAndCoplanarPoint(plane.normal, event.point)
    state = { object: event.currentTarget, position: event.currentTarget.position, event }
    state.object.getWorldPosition(grip).sub(event.point)
    event.setPointerCapture()
    event.stopPropagation()
    isDragging.value = true
    options.onStart?.(state)
  }

  function move(event: ThreePointerEvent): void {
    if (state?.event.pointerId !== event.pointerId || !event.ray.intersectPlane(plane, position)) return
    state.object.parent?.worldToLocal(position.add(grip))
    options.constrain?.(position)
    state.position.copy(position)
    options.onDrag?.((state = { ...state, event }))
  }

  function end(event: ThreePointerEvent | undefined = state?.event): void {
    if (!event || state?.event.pointerId !== event.pointerId) return
    const last = { ...state, event }
    state = undefined
    event.releasePointerCapture()
    isDragging.value = false
    options.onEnd?.(last)
  }

  useObjectEvents(context, object, {
    pointerdown: start,
    pointermove: move,
    pointerup: end,
    pointercancel: end,
    cursor: () => (isDragging.value ? 'grabbing' : 'grab'),
  })
  useTouchLock(context.three.canvas, () => !!object())
  watch(object, () => end())
  return { isDragging: shallowReadonly(isDragging) }
}
