import type { Pixels } from '../../shared/assets/images/drawnPixels'
import type { HeightFunction } from './HeightField'

/** An image's red channel spread over a terrain, with its top at -Z and its corner pixels on the corners. */
export function heightsOfImage(
  { width: across, height: down, at }: Pixels,
  width: number,
  depth: number,
): HeightFunction {
  return (x, z) => {
    const column = (x / width + 0.5) * (across - 1),
      row = (z / depth + 0.5) * (down - 1)
    const left = Math.floor(column),
      top = Math.floor(row)
    const right = Math.min(left + 1, across - 1),
      bottom = Math.min(top + 1, down - 1)
    const u = column - left,
      v = row - top
    return (
      (at(left, top, 0) * (1 - u) + at(right, top, 0) * u) * (1 - v) +
      (at(left, bottom, 0) * (1 - u) + at(right, bottom, 0) * u) * v
    )
  }
}
