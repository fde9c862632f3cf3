import type { Bounds, Container } from 'pixi.js'
import { expectOneOf } from '../../shared/errors/validation'
import { markChanged } from '../internals/containers'
import { pixi } from '../canvas/loadPixi'
import { isFront } from './maths/isFront'
import type { BillboardMode } from './maths/applyBillboard'
import { Transform3D, transformKey, depthIn } from './Transform3D'
import { projectionRootOf } from './ProjectionRoot'
import { lazyClass } from './lazyClass'
import { measureProjected } from './measureProjected'
import { type Posed, withPose } from './Posed'
import { projectedContainer } from './ProjectedContainer'
import { viewTransform } from './ViewTransform'

/** The object of a `PixiContainer3D`. Its `toLocal`, `toGlobal` and `getBounds` follow the perspective. */
export interface Container3D extends Container, Posed {
  /** Turns it to the viewer, ignoring `euler.x`, `euler.y` and how its ancestors are turned. @default null */
  billboard: BillboardMode | null
  /**
   * How far its pivot is in front of the viewer, on the scale of the camera's `near` and `far`. NaN outside a camera.
   */
  getDepth: () => number
  /** Whether the viewer sees its front. */
  isFrontFace: () => boolean
}

export const container3D = /* @__PURE__ */ lazyClass(
  (): new () => Container3D =>
    class Container3D extends withPose(projectedContainer()) {
      readonly [transformKey]: Transform3D = new Transform3D(this)

      get billboard(): BillboardMode | null {
        return this[transformKey].billboard ?? null
      }
      set billboard(mode: BillboardMode | null) {
        this[transformKey].billboard =
          mode === null ? undefined : expectOneOf('billboard', mode, ['upright', 'facing'] as const)
        markChanged(this)
      }

      getDepth(): number {
        const frame = projectionRootOf(this)
        if (!frame) return NaN
        frame.refresh()
        this.updateLocalTransform()
        return depthIn(viewTransform.of(this.parent!, frame).space, this) + frame.projection.focus
      }

      isFrontFace(): boolean {
        const frame = projectionRootOf(this)
        frame?.refresh()
        return !frame || isFront(viewTransform.of(this, frame).space, frame.projection)
      }

      override getBounds(skipUpdate?: boolean, bounds: Bounds = new pixi.Bounds()): Bounds {
        const frame = projectionRootOf(this)
        if (!frame) return super.getBounds(skipUpdate, bounds)
        frame.refresh()
        measureProjected(this, frame, bounds.clear())
        if (bounds.isValid) bounds.applyMatrix(frame.root.getGlobalTransform())
        else bounds.set(0, 0, 0, 0)
        return bounds
      }
    },
)
