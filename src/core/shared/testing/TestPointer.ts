import type { CanvasPoint } from './TestStage'

export const TRIGGER_TYPES = [
  'click',
  'dblclick',
  'contextmenu',
  'wheel',
  'pointerdown',
  'pointerup',
  'pointercancel',
  'pointermove',
  'pointerover',
  'pointerenter',
  'pointerout',
  'pointerleave',
] as const

/** What `trigger` can do with the pointer. */
export type TriggerType = (typeof TRIGGER_TYPES)[number]

/** Options of `trigger`: fields of the DOM's events, and which instance. */
export interface TriggerOptions extends Pick<
  WheelEventInit,
  'button' | 'altKey' | 'ctrlKey' | 'metaKey' | 'shiftKey' | 'deltaX' | 'deltaY'
> {
  /** Which instance of an `InstancedMesh`, as of `Instances`. @default 0 */
  instanceId?: number
}

/** Where the pointer is. */
export interface PointerPlace extends CanvasPoint {
  canvas: HTMLCanvasElement
  /** What it was aimed at. Two objects can have the same point. */
  object?: object
  instanceId?: number
}

/** The bit of `buttons` for each `button`. */
const BUTTON_BITS = [1, 4, 2, 8, 16]

function isSamePlace(a: PointerPlace | undefined, b: PointerPlace): boolean {
  return (['canvas', 'x', 'y', 'object', 'instanceId'] as const).every(key => a?.[key] === b[key])
}

/** A mouse. It sends a canvas the DOM events that a browser would, in their order. */
export class TestPointer {
  /** Undefined while it is over no canvas. */
  place: PointerPlace | undefined
  private buttons: number = 0

  /** `settle` lets the scene react, as it would between two events in a browser. */
  constructor(private readonly settle: () => Promise<void>) {}

  async perform(type: TriggerType, place: PointerPlace, options: TriggerOptions): Promise<void> {
    if (this.place && this.place.canvas !== place.canvas) await this.leave()
    const hasMoved = type === 'pointermove' || !isSamePlace(this.place, place)
    this.place = place
    if (hasMoved) await this.send('pointermove', options)
    switch (type) {
      case 'pointermove':
      case 'pointerover':
      case 'pointerenter':
        return
      case 'pointerout':
      case 'pointerleave':
        return this.leave()
      case 'click':
        return this.click(options, 1)
      case 'dblclick':
        await this.click(options, 1)
        await this.click(options, 2)
        return this.send('dblclick', { ...options, detail: 2 })
      case 'contextmenu':
        for (const each of ['pointerdown', 'contextmenu', 'pointerup']) await this.send(each, { ...options, button: 2 })
        return
      default:
        return this.send(type, options)
    }
  }

  private async click(options: TriggerOptions, detail: number): Promise<void> {
    await this.send('pointerdown', options)
    await this.send('pointerup', options)
    await this.send(options.button ? 'auxclick' : 'click', { ...options, detail })
  }

  private async leave(): Promise<void> {
    await this.send('pointerleave', {})
    this.place = undefined
  }

  private send(type: string, options: WheelEventInit): Promise<void> {
    const { canvas, x, y } = this.place!
    const button = type === 'pointermove' ? -1 : (options.button ?? 0)
    if (type === 'pointerdown') this.buttons |= BUTTON_BITS[button] ?? 0
    if (type === 'pointerup' || type === 'pointercancel') this.buttons = 0
    const fields = { ...options, button, buttons: this.buttons, clientX: x, clientY: y, pageX: x, pageY: y }
    const init = { ...fields, bubbles: type !== 'pointerleave', cancelable: true, composed: true }
    const event =
      type === 'wheel'
        ? new WheelEvent(type, init)
        : new PointerEvent(type, { ...init, pointerId: 1, pointerType: 'mouse', isPrimary: true })
    // The events of simulated DOMs lack some of these fields.
    for (const [key, value] of Object.entries(fields)) Object.defineProperty(event, key, { value })
    canvas.dispatchEvent(event)
    return this.settle()
  }
}
