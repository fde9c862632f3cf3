import type { Container } from 'pixi.js'
import type { Projection } from './maths/Projection'

export const projectionRootKey: unique symbol = /* @__PURE__ */ Symbol('projectionRoot')

/** A camera or a quad: a container whose content is seen through a projection. */
export interface ProjectionRoot {
  readonly root: Container
  readonly projection: Projection
  /** Brings the projection up to date with the root's fields and content. */
  refresh: () => void
}

/** The projection that a container is the root of. */
export const ownProjectionRoot = (container: Container): ProjectionRoot | undefined =>
  (container as { [projectionRootKey]?: ProjectionRoot })[projectionRootKey]

/** The nearest projection root at or above a container. */
export function projectionRootOf(container: Container | null): ProjectionRoot | undefined {
  while (container && !ownProjectionRoot(container)) container = container.parent
  return container ? ownProjectionRoot(container) : undefined
}
