/** Milliseconds that a finger must rest, as in iOS's own gestures. */
const HOLD_TIME = 500
/** CSS pixels that it may drift meanwhile. */
const SLOP = 10

/** three's and Pixi's listeners may both see a press, and only one of them must act on it. */
const watched = /* @__PURE__ */ new WeakSet<Event>()

function createMenuEvent(press: PointerEvent): PointerEvent {
  const { pointerId, pointerType, isPrimary, clientX, clientY, screenX, screenY, view } = press
  const origin = { pointerId, pointerType, isPrimary, clientX, clientY, screenX, screenY, view }
  // Vue's `@click.right` listens for this event, and wants the right button.
  return new PointerEvent('contextmenu', { ...origin, button: 2, bubbles: true, cancelable: true, composed: true })
}

/**
 * Call it during a `pointerdown` on a canvas. If that finger or pen rests, the canvas gets exactly one `contextmenu`
 * and no `click`: iOS sends no `contextmenu`, while Android and Windows send their own, sooner or later than this one.
 * Returns the function that stops watching, unless the press needs no watching.
 */
export function watchLongPress(canvas: HTMLCanvasElement, press: PointerEvent): (() => void) | undefined {
  const isContact = (press.pointerType === 'touch' || press.pointerType === 'pen') && press.button === 0
  // A replayed press may be over already.
  const isLive = press.eventPhase !== Event.NONE
  if (!isContact || !press.isPrimary || !isLive || watched.has(press)) return undefined
  watched.add(press)

  const listening = new AbortController()
  const options = { capture: true, signal: listening.signal }
  let menu: Event | undefined
  const timer = setTimeout(() => canvas.dispatchEvent(createMenuEvent(press)), HOLD_TIME)

  function stop(): void {
    clearTimeout(timer)
    listening.abort()
  }

  function onMove(event: PointerEvent): void {
    const distance = Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY)
    if (!menu && event.pointerId === press.pointerId && distance > SLOP) stop()
  }

  function onRelease(event: PointerEvent): void {
    if (!menu && event.pointerId === press.pointerId) stop()
  }

  function onMenu(event: Event): void {
    if (event.target !== canvas) return
    clearTimeout(timer)
    if (menu?.defaultPrevented) event.preventDefault()
    if (menu) event.stopImmediatePropagation()
    menu ??= event
  }

  function onClick(event: Event): void {
    if (event.target !== canvas) return
    event.stopImmediatePropagation()
    stop()
  }

  // These come before the listeners on the canvas and its parent, which may stop an event.
  const view = canvas.ownerDocument.defaultView!
  view.addEventListener('pointerdown', stop, options)
  view.addEventListener('pointermove', onMove, options)
  view.addEventListener('pointerup', onRelease, options)
  view.addEventListener('pointercancel', onRelease, options)
  const root = canvas.getRootNode()
  root.addEventListener('contextmenu', onMenu, options)
  root.addEventListener('click', onClick, options)
  return stop
}
