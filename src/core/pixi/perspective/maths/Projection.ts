import type { Plane } from './Plane'
import type { QuadMap } from './QuadMap'
import type { Space } from './Space'

/** A way to show sheets that lie in space: a camera's lens, or a quad. */
export interface Projection {
  /** The content's coordinates, as the viewer sees them. */
  readonly view: Space
  /** How far the viewer is in front of z = 0 in that view. */
  readonly focus: number
  /** Whether things shrink with depth. */
  readonly hasDepth: boolean
  /** A bend that comes after `toPlane`, and which no plane can describe. */
  readonly warp: QuadMap | undefined
  /** Sets `out` to how the sheet z = 0 of a space is seen. */
  toPlane: (space: Space, out: Plane) => void
}
