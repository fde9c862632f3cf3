/**
 * Tells a renderer that was given a stand-in canvas of its real context's loss and return, before anyone who listens on
 * the real canvas. `around` wraps the renderer's recovery. Returns a function that stops.
 */
export function forwardContextEvents(
  from: EventTarget,
  to: EventTarget,
  around: (recover: () => void) => void = recover => recover(),
): () => void {
  const onLost = (event: Event): void => {
    if (!to.dispatchEvent(new Event(event.type, { cancelable: true }))) event.preventDefault()
  }
  const onRestored = ({ type }: Event): void => around(() => to.dispatchEvent(new Event(type)))
  from.addEventListener('webglcontextlost', onLost, true)
  from.addEventListener('webglcontextrestored', onRestored, true)
  return () => {
    from.removeEventListener('webglcontextlost', onLost, true)
    from.removeEventListener('webglcontextrestored', onRestored, true)
  }
}
