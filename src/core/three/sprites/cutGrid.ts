import { invalidValueError } from '../../shared/errors/validation'
import type { SheetFrame } from './SheetFrame'

function expectCount(name: string, value: number, max: number): number {
  if (Number.isInteger(value) && value >= 1 && value <= max) return value
  throw invalidValueError(name, value, `a whole number from 1 to ${max}`, 'invalid-option')
}

/** An image's equal cells, in reading order. Their names are their indices. */
export function cutGrid(
  imageWidth: number,
  imageHeight: number,
  columns: number = 1,
  rows: number = 1,
  count: number = columns * rows,
): SheetFrame[] {
  const width = imageWidth / expectCount('columns', columns, imageWidth)
  const height = imageHeight / expectCount('rows', rows, imageHeight)
  return Array.from({ length: expectCount('count', count, columns * rows) }, (_, index) => ({
    name: String(index),
    x: (index % columns) * width,
    y: Math.floor(index / columns) * height,
    width,
    height,
  }))
}
