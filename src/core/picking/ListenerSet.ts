import { EVENT_TYPES, type ThreeEventType, type ThreePointerEvent } from './ThreePointerEvent'

interface ListenerKey { type: ThreeEventType, isCapture: boolean, isOnce: boolean }

/** The bits, in a mask of `EVENT_TYPES`, of the events that need a cast on each move. */
export const HOVER_TYPES = 0b11111

const keys = new Map<string, ListenerKey | null>()

/** Reads a prop's name as Vue writes it: `onClickOnce`, `onPointerEnter`. Vue turns `@click.middle` into `onMouseup`. */
function parseKey(key: string): ListenerKey | null {
  if (!keys.has(key)) {
    const [, name = '', modifiers = ''] = /^on([A-Z].*?)((?:Once|Capture|Passive)*)$/.exec(key) ?? []
    const type = name.toLowerCase().replace('mouseup', 'pointerup') as ThreeEventType
    keys.set(key, EVENT_TYPES.includes(type) ? { type, isCapture: modifiers.includes('Capture'), isOnce: modifiers.includes('Once') } : null)
  }
  return keys.get(key)!
}

/** The pointer listeners and the cursor among one component's props. Handlers are read when the event happens. */
export class ListenerSet {
  props: Record<string, unknown> = {}
  private spent: Set<string> | undefined

  /** `call` runs a handler, or an array of them, and deals with what it throws. */
  constructor(private readonly call: (handler: unknown, event: unknown) => void) {}

  /** Which of `EVENT_TYPES` some props listen for, as bits. A cursor counts as listening for `pointerover`. */
  static maskOf(props: Record<string, unknown>): number {
    let mask = props.cursor ? 1 << EVENT_TYPES.indexOf('pointerover') : 0
    for (const key in props) {
      const listener = props[key] ? parseKey(key) : null
      if (listener) mask |= 1 << EVENT_TYPES.indexOf(listener.type)
    }
    return mask
  }

  /** Returns whether a handler ran. */
  dispatch(event: ThreePointerEvent<MouseEvent>, isCapture: boolean): boolean {
    const { props } = this
    let hasRun = false
    for (const key in props) {
      const listener = props[key] ? parseKey(key) : null
      if (listener?.type !== event.type || listener.isCapture !== isCapture || this.spent?.has(key)) continue
      if (listener.isOnce) (this.spent ??= new Set()).add(key)
      this.call(props[key], event)
      hasRun = true
    }
    return hasRun
  }
}
