import type { Container, Matrix, ViewContainer } from 'pixi.js'
import { viewKind } from '../../internals/containers'

// A box is four numbers in an array: left, top, right, bottom.

export function setBox(out: Float64Array, at: number, left: number, top: number, right: number, bottom: number): void {
  out[at] = left
  out[at + 1] = top
  out[at + 2] = right
  out[at + 3] = bottom
}

export const setEverywhere = (out: Float64Array, at: number): void =>
  setBox(out, at, -Infinity, -Infinity, Infinity, Infinity)

export function overlaps(boxes: Float64Array, at: number, other: Float64Array): boolean {
  return (
    boxes[at]! <= other[2]! && boxes[at + 2]! >= other[0]! && boxes[at + 1]! <= other[3]! && boxes[at + 3]! >= other[1]!
  )
}

/** The box around a transformed box. One that has no finite answer is everywhere. */
export function transformBox(
  out: Float64Array,
  at: number,
  left: number,
  top: number,
  right: number,
  bottom: number,
  { a, b, c, d, tx, ty }: Matrix,
): void {
  const x = (left + right) / 2
  const y = (top + bottom) / 2
  const reachX = Math.abs(a * (right - x)) + Math.abs(c * (bottom - y))
  const reachY = Math.abs(b * (right - x)) + Math.abs(d * (bottom - y))
  const centreX = a * x + c * y + tx
  const centreY = b * x + d * y + ty
  if (Number.isFinite(centreX + centreY + reachX + reachY))
    setBox(out, at, centreX - reachX, centreY - reachY, centreX + reachX, centreY + reachY)
  else setEverywhere(out, at)
}

/** Whether Pixi's bounds cover what a container draws. Particles are not measured, and the user may opt out. */
function isMeasurable(container: Container): boolean {
  if (container.boundsArea) return true
  if (container.cullableChildren === false || viewKind(container) === 'particle') return false
  return container.children.every(isMeasurable)
}

/** The box that a container covers in its parent. */
export function measureBox(out: Float64Array, at: number, container: Container): void {
  if (!container.cullArea && !isMeasurable(container)) return setEverywhere(out, at)
  // A view knows its own bounds, and Pixi's general way keeps a cache on each container.
  const isPlainView = viewKind(container) && !container.children.length && !container.boundsArea
  const { x, y, width, height } =
    container.cullArea ?? (isPlainView ? (container as ViewContainer).bounds : container.getLocalBounds())
  if (!(width > 0 || height > 0)) return setEverywhere(out, at)
  container.updateLocalTransform()
  transformBox(out, at, x, y, x + width, y + height, container.localTransform)
}
