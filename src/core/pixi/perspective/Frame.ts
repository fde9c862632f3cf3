import type { Container } from 'pixi.js'
import type { Projection } from './maths/Projection'

export const frameKey: unique symbol = /* @__PURE__ */ Symbol('frame')

/** A camera or a quad: a container whose content is seen through a projection. */
export interface Frame {
  readonly root: Container
  readonly projection: Projection
  /** Brings the projection up to date with the root's fields and content. */
  refresh: () => void
}

/** The frame that a container is the root of. */
export const ownFrame = (container: Container): Frame | undefined => (container as { [frameKey]?: Frame })[frameKey]

/** The nearest frame at or above a container. */
export function frameOf(container: Container | null): Frame | undefined {
  while (container && !ownFrame(container)) container = container.parent
  return container ? ownFrame(container) : undefined
}
