import type { FederatedMouseEvent } from 'pixi.js'

const FIELDS = [
  'isTrusted',
  'button',
  'buttons',
  'altKey',
  'ctrlKey',
  'metaKey',
  'shiftKey',
  'pointerId',
  'pointerType',
  'isPrimary',
  'width',
  'height',
  'pressure',
  'tangentialPressure',
  'tiltX',
  'tiltY',
  'twist',
  'deltaX',
  'deltaY',
  'deltaZ',
  'deltaMode',
]

/** Makes a Pixi event say what a DOM event does, at a point of the stage. */
export function fillEvent(event: FederatedMouseEvent, type: string, native: MouseEvent, x: number, y: number): void {
  const [to, from] = [event, native] as unknown as [Record<string, unknown>, Record<string, unknown>]
  for (let i = 0; i < FIELDS.length; i++) if (FIELDS[i]! in from) to[FIELDS[i]!] = from[FIELDS[i]!]
  event.type = type
  event.nativeEvent = native
  event.client.set(native.clientX, native.clientY)
  event.page.set(native.pageX, native.pageY)
  // eslint-disable-next-line diorama/supported-browsers -- iOS 16 has no movement, which then counts as none.
  event.movement.set(native.movementX ?? 0, native.movementY ?? 0)
  event.offset.copyFrom(event.screen.copyFrom(event.global.set(x, y)))
}
