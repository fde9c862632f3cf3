import type { Vector3, Vector3Like } from 'three'
import { setMath } from './setMath'

/** `setMath` for long lists: the common forms take a short way. */
export function readVector(target: Vector3, value: unknown, label: string): Vector3 {
  let x, y, z
  if (typeof value === 'number') {
    x = y = z = value
  } else if (!Array.isArray(value)) {
    ;({ x, y, z } = (value ?? 0) as Vector3Like)
  } else if (value.length === 3) {
    x = value[0]
    y = value[1]
    z = value[2]
  }
  if (Number.isFinite(x) && Number.isFinite(y) && Number.isFinite(z)) return target.set(x, y, z)
  setMath(target, value ?? NaN, label)
  return target
}
