import type { Container, EventMode, FederatedEvent } from 'pixi.js'
import { type ListenerKey, parseListenerKey } from '../../shared/events/parseListenerKey'
import type { Fields } from '../../shared/props/PropEngine'
import { isPixiEvent } from './isPixiEvent'
import type { PixiNode } from './PixiNode'

const keys = new Map<string, ListenerKey | null>()

function pointerKey(key: string): ListenerKey | null {
  if (!keys.has(key)) {
    const parsed = parseListenerKey(key)
    keys.set(key, isPixiEvent(parsed.type) ? parsed : null)
  }
  return keys.get(key)!
}

/**
 * One component's pointer listeners on its container, which they make interactive. Handlers are read when the event
 * happens.
 */
export class PixiListeners {
  private readonly offs: Map<string, () => void> = new Map()
  /** The event mode that was replaced, while it is. */
  private replaced: { mode: EventMode | undefined } | undefined

  constructor(
    private readonly node: PixiNode,
    private readonly container: Container,
  ) {}

  update(props: Fields): void {
    const { offs, container } = this
    for (const key in props) {
      const listener = props[key] ? pointerKey(key) : null
      if (listener && !offs.has(key)) offs.set(key, this.listen(key, listener))
    }
    for (const [key, off] of offs) {
      if (props[key]) continue
      off()
      offs.delete(key)
    }
    const isGiven = (props.eventMode ?? props['event-mode'] ?? props.interactive) != null
    if (isGiven) {
      this.replaced = undefined
    } else if (offs.size || props.cursor) {
      if (container.isInteractive()) return
      this.replaced = { mode: container.eventMode }
      container.eventMode = 'static'
    } else if (this.replaced) {
      container.eventMode = this.replaced.mode
      this.replaced = undefined
    }
  }

  dispose(): void {
    this.update({})
  }

  private listen(key: string, { type, isCapture, isOnce }: ListenerKey): () => void {
    const { node, container } = this
    const name = (isCapture ? `${type}capture` : type) as 'click'
    const listener = (event: FederatedEvent): void => node.call(node.props[key], event)
    container[isOnce ? 'once' : 'on'](name, listener)
    return () => container.off(name, listener)
  }
}
