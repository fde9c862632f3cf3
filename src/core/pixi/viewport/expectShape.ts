import { invalidValueError } from '../../shared/errors/validation'
import type { Point2D, Rect } from './Rect'

/** Throws unless the value has a finite `x` and `y`. Returns it. */
export function expectPoint(name: string, value: Point2D): Point2D {
  if (Number.isFinite(value?.x) && Number.isFinite(value.y)) return value
  throw invalidValueError(name, value, '{ x, y } with finite numbers', 'invalid-option')
}

/** Throws unless the value is a rectangle of finite numbers, with no negative side. Returns a copy. */
export function expectRect(name: string, value: Rect): Rect {
  const { x, y, width, height } = value ?? {}
  if ([x, y, width, height].every(Number.isFinite) && width >= 0 && height >= 0) return { x, y, width, height }
  throw invalidValueError(
    name,
    value,
    '{ x, y, width, height } with finite numbers and no negative side',
    'invalid-option',
  )
}
