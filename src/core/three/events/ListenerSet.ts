import { parseListenerKey } from '../../shared/events/parseListenerKey'
import { EVENT_TYPES, type ThreeEventType, type ThreePointerEvent } from './ThreePointerEvent'

interface ListenerKey {
  type: ThreeEventType
  isCapture: boolean
  isOnce: boolean
}

/** The bits, in a mask of `EVENT_TYPES`, of the events that need a cast on each move. */
export const HOVER_TYPES = 0b11111

const keys = new Map<string, ListenerKey | null>()

/** Vue turns `@click.middle` into `onMouseup`. */
function parseKey(key: string): ListenerKey | null {
  if (!keys.has(key)) {
    const parsed = parseListenerKey(key)
    const type = parsed.type.replace('mouseup', 'pointerup') as ThreeEventType
    keys.set(key, EVENT_TYPES.includes(type) ? { ...parsed, type } : null)
  }
  return keys.get(key)!
}

/** Pointer listeners and a `cursor`, among a component's props. Handlers are read when the event happens. */
export interface ListenerSet {
  readonly props: Record<string, unknown>
  /** Runs a handler, or an array of them, and deals with what it throws. */
  call: (handler: unknown, event: unknown) => void
}

/** The `.once` listeners that have run. */
const spent = new WeakMap<ListenerSet, string[]>()

/** Which of `EVENT_TYPES` some props listen for, as bits. A cursor counts as listening for `pointerover`. */
export function maskOf(props: Record<string, unknown>): number {
  let mask = props.cursor ? 1 << EVENT_TYPES.indexOf('pointerover') : 0
  for (const key in props) {
    const listener = props[key] ? parseKey(key) : null
    if (listener) mask |= 1 << EVENT_TYPES.indexOf(listener.type)
  }
  return mask
}

/** Returns whether a handler ran. */
export function dispatch(listeners: ListenerSet, event: ThreePointerEvent<MouseEvent>, isCapture: boolean): boolean {
  const { props } = listeners
  let hasRun = false
  for (const key in props) {
    const listener = props[key] ? parseKey(key) : null
    if (listener?.type !== event.type || listener.isCapture !== isCapture || spent.get(listeners)?.includes(key))
      continue
    if (listener.isOnce) spent.set(listeners, [...(spent.get(listeners) ?? []), key])
    listeners.call(props[key], event)
    hasRun = true
  }
  return hasRun
}
