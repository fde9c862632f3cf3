import { Matrix4, type Object3D, Ray } from 'three'
import type { InputType, Pointer, PointerInput } from '../events/PointerInput'

/** Far from the ids that browsers give. */
const FIRST_ID = 1000

/** Makes a controller a pointer: pointing and pressing then fire the scene's ordinary pointer events. */
export class RayPointer {
  readonly ray: Ray = new Ray()
  private readonly pointer: Pointer
  private readonly lastPose: Matrix4 = new Matrix4()

  constructor(
    private readonly input: PointerInput,
    index: number,
  ) {
    const id = FIRST_ID + index
    this.pointer = {
      id,
      ray: this.ray,
      x: 0,
      y: 0,
      event: toEvent('pointermove', id, false),
      isInside: true,
      press: undefined,
      isDragging: false,
      hasMoved: false,
    }
  }

  /** Aims along an object's -z axis. */
  aim(controller: Object3D): void {
    controller.updateWorldMatrix(true, false)
    this.ray.origin.setFromMatrixPosition(controller.matrixWorld)
    this.ray.direction.set(0, 0, -1).transformDirection(controller.matrixWorld)
  }

  /** Call once a frame. */
  update(controller: Object3D): void {
    this.aim(controller)
    const isStill = this.lastPose.equals(controller.matrixWorld)
    this.lastPose.copy(controller.matrixWorld)
    if (isStill) this.input.events.emit('hover', this.pointer)
    else this.send('move', 'pointermove')
  }

  press(): void {
    this.pointer.press = { event: toEvent('pointerdown', this.pointer.id, true), x: 0, y: 0 }
    this.send('down', 'pointerdown')
  }

  release(): void {
    if (!this.pointer.press) return
    this.send('up', 'pointerup')
    this.pointer.press = undefined
    this.send('click', 'click')
  }

  leave(): void {
    if (this.pointer.press) this.send('cancel', 'pointercancel')
    this.pointer.press = undefined
    this.send('leave', 'pointerleave')
  }

  private send(type: InputType, nativeType: string): void {
    if (!this.input.events.has(type)) return
    this.pointer.event = toEvent(nativeType, this.pointer.id, !!this.pointer.press && type !== 'up')
    this.input.events.emit(type, this.pointer)
  }
}

const toEvent = (type: string, pointerId: number, isPressed: boolean): PointerEvent =>
  new PointerEvent(type, { pointerId, pointerType: 'xr', buttons: Number(isPressed) })
