import type { Bounds, Container } from 'pixi.js'
import { countsForBounds } from '../internals/containers'

/** Sets `out` to what a container's children cover before any projection. */
export function measureFlat({ children }: Container, out: Bounds): Bounds {
  out.clear()
  for (let i = 0; i < children.length; i++) {
    const child = children[i]!
    if (!countsForBounds(child)) continue
    const bounds = child.getLocalBounds()
    child.updateLocalTransform()
    if (bounds.width || bounds.height) out.addBounds(bounds, child.localTransform)
  }
  return out.isValid ? out : (out.set(0, 0, 0, 0), out)
}
