import type { Camera2D } from './Camera2D'
import { Inertia } from './Inertia'
import type { Point2D } from './Rect'

/** Pixels that a pointer may wander and still click. */
const SLOP = 4

interface Contact extends Point2D {
  id: number
}

/** Which gestures move a camera. */
export interface GestureSettings {
  drag: boolean
  pinch: boolean
  inertia: boolean
}

/** Drag, pinch and inertia on a camera. Points are pixels in its view, and times seconds. */
export class Gestures {
  readonly glide: Inertia
  /** Whether the pointers that are down have moved the camera. */
  isMoving: boolean = false
  /** The first two count. */
  readonly contacts: Contact[] = []
  /** Where they were when the camera last moved: their middle and their distance. */
  private readonly grip = { x: 0, y: 0, span: 0 }

  constructor(
    private readonly camera: Camera2D,
    private readonly settings: GestureSettings,
  ) {
    this.glide = new Inertia(camera)
  }

  down(id: number, x: number, y: number, time: number): void {
    this.drop(id)
    this.contacts.push({ id, x, y })
    this.glide.reset(time)
    this.regrip()
  }

  move(id: number, x: number, y: number, time: number): void {
    const { camera, contacts, grip, settings } = this
    const contact = contacts[this.indexOf(id)]
    if (!contact) return
    contact.x = x
    contact.y = y
    const isPinch = contacts.length > 1 && settings.pinch
    const { x: lastX, y: lastY, span } = grip
    if (!this.isMoving && !isPinch && (!settings.drag || Math.hypot(x - lastX, y - lastY) <= SLOP)) return
    this.isMoving = true
    this.regrip()
    if (isPinch && span > 0 && grip.span > 0) camera.zoomAt((camera.zoom * grip.span) / span, lastX, lastY)
    if (!settings.drag && !isPinch) return
    camera.moveTo(
      camera.position.x - (grip.x - lastX) / camera.scaleX,
      camera.position.y - (grip.y - lastY) / camera.scaleY,
    )
    if (contacts.length === 1) this.glide.sample(grip.x - lastX, grip.y - lastY, time)
  }

  /** Returns whether the camera glides on. */
  up(id: number, time: number): boolean {
    if (!this.drop(id)) return false
    const wasDragged = this.isMoving && this.settings.inertia
    if (this.contacts.length) {
      this.glide.reset(time)
      this.regrip()
      return false
    }
    this.isMoving = false
    return wasDragged && this.glide.release(time)
  }

  private indexOf(id: number): number {
    for (let i = 0; i < this.contacts.length; i++) if (this.contacts[i]!.id === id) return i
    return -1
  }

  private drop(id: number): boolean {
    const index = this.indexOf(id)
    if (index >= 0) this.contacts.splice(index, 1)
    return index >= 0
  }

  private regrip(): void {
    const { grip, contacts } = this
    const a = contacts[0]!
    const b = contacts[1] ?? a
    grip.x = (a.x + b.x) / 2
    grip.y = (a.y + b.y) / 2
    grip.span = Math.hypot(a.x - b.x, a.y - b.y)
  }
}
