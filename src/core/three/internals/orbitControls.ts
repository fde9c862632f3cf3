import type { OrbitControls } from 'three/addons/controls/OrbitControls.js'

interface OrbitInternals {
  state: number
  _pointers?: number[]
  _interceptControlDown?: EventListener
}

const NO_GESTURE = -1

/**
 * Connects orbit controls to a canvas. Returns a function that disconnects them, and does what three leaves undone
 * before 0.186: a gesture under way would block all later ones, and a canvas that has left the page would leave a
 * key listener on it.
 */
export function connectOrbitControls(controls: OrbitControls, canvas: HTMLElement): () => void {
  const root = canvas.getRootNode()
  const { touchAction } = canvas.style
  controls.connect(canvas)
  return () => {
    const internals = controls as unknown as OrbitInternals
    controls.dispose()
    canvas.style.touchAction = touchAction
    root.removeEventListener('keydown', internals._interceptControlDown ?? null, { capture: true })
    if (!internals._pointers?.length) return
    internals._pointers.length = 0
    internals.state = NO_GESTURE
  }
}
