import type { FederatedPointerEvent, FederatedWheelEvent } from 'pixi.js'
import type { Camera2D } from './Camera2D'
import { Gestures, type GestureSettings } from './Gestures'
import { WheelGesture, type WheelMode } from './WheelGesture'
import type { DisposableScope } from '../../shared/resources/DisposableScope'
import type { PixiStage } from '../canvas/PixiStage'
import type { Viewport } from './Viewport'

export interface GestureUse extends GestureSettings {
  /** None leaves scrolling to the page. */
  wheel: WheelMode | undefined
  /** The user has begun to move the camera by hand. */
  onPan: () => void
  /** The camera glides on: step the returned gestures' `glide` on each frame. */
  onGlide: () => void
}

const seconds = (event: FederatedPointerEvent): number => (event.nativeEvent as Event).timeStamp / 1000

/** Lets the pointer move a viewport's camera. It listens as a parent, so a child that stops an event keeps it. */
export function bindGestures(
  stage: PixiStage,
  { frame, world }: Viewport,
  camera: Camera2D,
  use: GestureUse,
  disposables: DisposableScope,
): Gestures {
  const gestures = new Gestures(camera, use)
  const wheel = new WheelGesture(camera, use.onPan)
  const point = { x: 0, y: 0 }
  const locate = (event: FederatedPointerEvent | FederatedWheelEvent): unknown =>
    frame.toLocal(event.global, undefined, point)

  function down(event: FederatedPointerEvent): void {
    if (event.button > 1 || !(use.drag || use.pinch)) return
    locate(event)
    gestures.down(event.pointerId, point.x, point.y, seconds(event))
    if (gestures.isMoving) stage.pointer.claim(event.pointerId)
    // Or a viewport around this one would move along.
    event.stopPropagation()
  }
  function move(event: FederatedPointerEvent): void {
    if (!gestures.contacts.length) return
    const { isMoving } = gestures
    locate(event)
    gestures.move(event.pointerId, point.x, point.y, seconds(event))
    if (isMoving || !gestures.isMoving) return
    for (const { id } of gestures.contacts) stage.pointer.claim(id)
    // The world moves with the pointer, so there is nothing new under it to look for.
    world.interactiveChildren = false
    use.onPan()
  }
  function up(event: FederatedPointerEvent): void {
    if (gestures.up(event.pointerId, seconds(event))) use.onGlide()
    if (!gestures.isMoving) world.interactiveChildren = true
  }
  function scroll(event: FederatedWheelEvent): void {
    if (!use.wheel) return
    const native = event.nativeEvent as WheelEvent
    native.preventDefault()
    event.stopPropagation()
    locate(event)
    gestures.glide.reset()
    wheel.apply(native, use.wheel, point.x, point.y)
  }

  // A release is heard while capturing, where no child can keep it and leave the drag stuck.
  const listeners = {
    pointerdown: down,
    globalpointermove: move,
    pointerupcapture: up,
    pointerupoutside: up,
    wheel: scroll,
  }
  for (const [name, listener] of Object.entries(listeners) as ['pointerdown', typeof down][]) {
    frame.on(name, listener)
    disposables.defer(() => frame.off(name, listener))
  }
  disposables.defer(() => {
    world.interactiveChildren = true
  })
  return gestures
}
