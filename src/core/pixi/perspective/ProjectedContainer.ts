import type { Container, Point, PointData } from 'pixi.js'
import { pixi } from '../canvas/loadPixi'
import { projectionRootOf } from './ProjectionRoot'
import { lazyClass } from './lazyClass'
import { mapToGlobal, mapToLocal } from './mapPoint'

const mapped = { x: 0, y: 0 }

function deliver<P extends PointData>(out: P = new pixi.Point() as PointData as P): P {
  out.x = mapped.x
  out.y = mapped.y
  return out
}

/** A container whose `toGlobal` and `toLocal` follow the projections at and above it. */
export const projectedContainer = /* @__PURE__ */ lazyClass(
  (): new () => Container =>
    class extends pixi.Container {
      override toGlobal<P extends PointData = Point>(position: PointData, out?: P, skipUpdate?: boolean): P {
        if (!projectionRootOf(this)) return super.toGlobal(position, out, skipUpdate)
        mapped.x = position.x
        mapped.y = position.y
        mapToGlobal(this, mapped)
        return deliver(out)
      }

      override toLocal<P extends PointData = Point>(
        position: PointData,
        from?: Container,
        out?: P,
        skipUpdate?: boolean,
      ): P {
        if (!projectionRootOf(this)) return super.toLocal(position, from, out, skipUpdate)
        mapped.x = position.x
        mapped.y = position.y
        if (from) mapToGlobal(from, mapped)
        mapToLocal(this, mapped, false)
        return deliver(out)
      }
    },
)
