import type { SceneComponent } from '../../../composables/shared/props/SceneComponent'
import { quad, type Quad, type QuadPoint } from '../../../src/core/pixi/perspective/Quad'
import type { PixiProps } from '../objects/PixiProps'
import { definePerspective } from './definePerspective'

/** The props of `PixiQuad`: a container's, and those of `Quad`. */
export type PixiQuadProps = Omit<PixiProps<Quad>, 'corners' | 'vanishingX' | 'vanishingY'> & {
  /** Where the content's top left, top right, bottom right and bottom left go. */
  corners?: readonly QuadPoint[] | null
  /** Without `corners`: where the content's horizontal lines meet. */
  vanishingX?: QuadPoint | null
  /** Without `corners`: where the content's vertical lines meet. */
  vanishingY?: QuadPoint | null
}

/** Maps its children onto four `corners`, or towards vanishing points. They stay live, and take pointer events. */
export const PixiQuad = /* @__PURE__ */ definePerspective('PixiQuad', quad) as SceneComponent<PixiQuadProps, Quad>
