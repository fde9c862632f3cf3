import type { Container } from 'pixi.js'
import { expectPositive } from '../../shared/errors/validation'
import { markChanged } from '../internals/containers'
import { frameContainer } from '../internals/projection/FrameContainer'
import { Lens } from './maths/Lens'
import { invert } from './maths/Space'
import { Transform3D, transformKey } from './Transform3D'
import { lazyClass } from './lazyClass'
import { type Posed, withPose } from './Posed'

/** The object of a `PixiCamera3D`. Its 2D position is the vanishing point, and its 3D fields move the viewer. */
export interface Camera3D extends Container, Posed {
  /** The viewer's distance from z = 0. Half the canvas's width gives a horizontal view of 90°. @default 400 */
  focus: number
  /** What is nearer to the viewer is cut off. @default 10 */
  near: number
  /** What is further from the viewer is cut off. @default 10000 */
  far: number
  /** Keeps sizes the same at any depth. @default false */
  orthographic: boolean
}

export const camera3D = /* @__PURE__ */ lazyClass(
  (): new () => Camera3D =>
    class Camera3D extends withPose(frameContainer()) {
      readonly [transformKey]: Transform3D = new Transform3D(this)
      private readonly lens: Lens
      private readonly range: { near: number; far: number }

      constructor() {
        const lens = new Lens()
        super(lens, () => this.refresh())
        this.lens = lens
        this.range = { near: lens.near, far: lens.far }
      }

      get focus(): number {
        return this.lens.focus
      }
      set focus(focus: number) {
        this.lens.focus = expectPositive('focus', focus)
        markChanged(this)
      }

      get near(): number {
        return this.range.near
      }
      set near(near: number) {
        this.range.near = expectPositive('near', near)
        markChanged(this)
      }

      get far(): number {
        return this.range.far
      }
      set far(far: number) {
        this.range.far = expectPositive('far', far)
        markChanged(this)
      }

      get orthographic(): boolean {
        return !this.lens.hasDepth
      }
      set orthographic(isOrthographic: boolean) {
        this.lens.hasDepth = !isOrthographic
        markChanged(this)
      }

      private refresh(): void {
        const {
          lens,
          range: { near, far },
        } = this
        invert(lens.view, this[transformKey].space)
        // The two are set one at a time, so they are judged only now. Crossed, the last good pair stands.
        if (near >= far) return
        lens.near = near
        lens.far = far
      }
    },
)
