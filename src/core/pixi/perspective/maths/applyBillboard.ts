import type { Point2D } from '../../viewport/Rect'
import type { Pose } from './Pose'
import type { Projection } from './Projection'
import { type Affine2D, append2D, type Space } from './Space'

/**
 * `facing` is parallel to the screen. `upright` keeps to the scene's vertical, so it leans and shortens as the camera
 * pitches.
 */
export type BillboardMode = 'upright' | 'facing'

const flat: Affine2D = { a: 1, b: 0, c: 0, d: 1, tx: 0, ty: 0 }
const lengthOf = (space: Space, axis: number): number =>
  Math.sqrt(space[axis]! ** 2 + space[axis + 1]! ** 2 + space[axis + 2]! ** 2)

/**
 * Sets `out` to a billboard's space inside `parent`, which may be `out`. It keeps its place and its size, but all of it
 * lies at one depth, which makes its projection affine.
 */
export function applyBillboard(
  out: Space,
  parent: Space,
  local: Affine2D,
  at: Point2D,
  pose: Pose,
  mode: BillboardMode,
  { view, focus, hasDepth }: Projection,
): void {
  const { position3d: position, scale3d: scale, pivot3d: pivot, euler } = pose
  const width = lengthOf(parent, 0)
  const height = lengthOf(parent, 3)
  const thickness = lengthOf(parent, 6)
  const x = at.x + local.a * position.x + local.c * position.y
  const y = at.y + local.b * position.x + local.d * position.y
  for (let i = 0; i < 3; i++)
    out[9 + i] = parent[i]! * x + parent[3 + i]! * y + parent[6 + i]! * position.z + parent[9 + i]!
  out.fill(0, 0, 9)
  out[0] = width
  out[4] = height
  out[8] = thickness * scale.z
  if (mode === 'upright') {
    // The scene's vertical as it looks at this place, and a level line across it.
    const lean = hasDepth ? view[5]! / (out[11]! + focus) : 0
    const level = Math.sqrt(view[3]! ** 2 + view[4]! ** 2)
    out[3] = ((view[3]! - out[9]! * lean) * height) / lengthOf(view, 3)
    out[4] = ((view[4]! - out[10]! * lean) * height) / lengthOf(view, 3)
    out[0] = level > 1e-9 ? (view[4]! / level) * width : width
    out[1] = level > 1e-9 ? (-view[3]! / level) * width : 0
  }
  const sine = Math.sin(euler.z)
  const cosine = Math.cos(euler.z)
  flat.a = (local.a * cosine + local.c * sine) * scale.x
  flat.b = (local.b * cosine + local.d * sine) * scale.x
  flat.c = (local.c * cosine - local.a * sine) * scale.y
  flat.d = (local.d * cosine - local.b * sine) * scale.y
  flat.tx = local.tx - at.x - flat.a * pivot.x - flat.c * pivot.y
  flat.ty = local.ty - at.y - flat.b * pivot.x - flat.d * pivot.y
  append2D(out, out, flat)
  out[11]! -= out[8] * pivot.z
}
