import type { Container, Matrix, Point, PointData } from 'pixi.js'
import { projectionRootOf } from '../../perspective/ProjectionRoot'
import { lazyClass } from '../../perspective/lazyClass'
import { mapToGlobal, mapToLocal } from '../../perspective/mapPoint'
import { pixi } from '../../canvas/loadPixi'

function copyPoint<P extends PointData>({ x, y }: PointData, out: P = new pixi.Point() as PointData as P): P {
  out.x = x
  out.y = y
  return out
}

/** A `worldTransform` whose two methods for points follow the projections above its container, while there are any. */
const projectedMatrix = /* @__PURE__ */ lazyClass(
  (): new (container: Container) => Matrix =>
    class extends pixi.Matrix {
      constructor(private readonly container: Container) {
        super()
      }

      override apply<P extends PointData = Point>(point: PointData, out?: P): P {
        if (!projectionRootOf(this.container)) return super.apply(point, out)
        mapToGlobal(this.container, (out = copyPoint(point, out)))
        return out
      }

      override applyInverse<P extends PointData = Point>(point: PointData, out?: P): P {
        if (!projectionRootOf(this.container)) return super.applyInverse(point, out)
        mapToLocal(this.container, (out = copyPoint(point, out)), true)
        return out
      }
    },
)

/**
 * Makes pointer events work on a container under a projection. Pixi's hit tests, hit areas, masks and
 * `getLocalPosition` all ask `worldTransform`, so the one thing to change is the matrix that Pixi caches that in.
 */
export function projectPointers(container: Container): void {
  const ProjectedMatrix = projectedMatrix()
  if (!(container['_worldTransform'] instanceof ProjectedMatrix))
    container['_worldTransform'] = new ProjectedMatrix(container)
}

export function projectAllPointers(container: Container): void {
  projectPointers(container)
  for (let i = 0; i < container.children.length; i++) projectAllPointers(container.children[i]!)
}
