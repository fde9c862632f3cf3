import { expectNumber } from '../errors/validation'
import type { EasingFunction } from './easings'

const HALVINGS = 30
const along = (t: number, first: number, second: number): number =>
  3 * t * (1 - t) * ((1 - t) * first + t * second) + t * t * t

/** The easing that CSS calls `cubic-bezier(x1, y1, x2, y2)`. */
export function cubicBezier(x1: number, y1: number, x2: number, y2: number): EasingFunction {
  for (const x of [x1, x2]) expectNumber('An x of cubicBezier', x, 0, 1, 'invalid-option')
  for (const y of [y1, y2]) expectNumber('A y of cubicBezier', y, -Infinity, Infinity, 'invalid-option')
  return time => {
    if (time <= 0 || time >= 1) return time
    let t = 0.5
    for (let i = 0, step = 0.25; i < HALVINGS; i++, step /= 2) t += along(t, x1, x2) < time ? step : -step
    return along(t, y1, y2)
  }
}
