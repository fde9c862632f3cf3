import { invalidValueError, expectNumber } from '../../errors/validation'
import type { Action } from '../Action'
import { defineAction } from '../defineAction'
import { TurnSpan } from '../play/TurnSpan'
import type { Axes, Orientable, QuaternionLike, Turnable, Turnable3D } from '../shapes'
import { findAxes, toAxisValues } from '../targets/findAxes'
import { findAngle, findOrientation } from '../targets/findRotation'
import { type ActionOptions, type Timing, toTiming } from '../Timing'
import { change } from './change'

function toUnit(name: string, given: QuaternionLike): QuaternionLike {
  const { x, y, z, w } = given
  const length = Math.hypot(x, y, z, w)
  if (!(length > 0 && length < Infinity))
    throw invalidValueError(
      `The quaternion of ${name}`,
      [x, y, z, w],
      'four finite numbers that are not all 0',
      'invalid-option',
    )
  // One that is a unit but for rounding stays as it is, so that the end is exact.
  const scale = Math.abs(length - 1) < 1e-9 ? 1 : length
  return { x: x / scale, y: y / scale, z: z / scale, w: w / scale }
}

function rotate(kind: 'to' | 'by', given: number | Axes | QuaternionLike, timing: Timing): Action {
  const { name } = timing
  if (typeof given !== 'object' || !given) {
    const values = [expectNumber(`The angle of ${name}`, given, -Infinity, Infinity, 'invalid-option')]
    return change(kind, timing, target => ({ channels: [findAngle(name, target)], values }))
  }
  if ('w' in given) {
    const goal = toUnit(name, given)
    return defineAction(
      timing.seconds,
      (target, timeline, done) =>
        new TurnSpan(findOrientation(name, target), goal, kind === 'by', timing, timeline, done),
    )
  }
  const angles = toAxisValues(name, given)
  return change(kind, timing, target => findAxes(name, target, 'rotation', angles))
}

/** Turns to an angle in the xy plane or to Euler angles, in radians; or the shorter way to a quaternion. */
export function rotateTo(angle: number, seconds: number, options?: ActionOptions): Action<Turnable>
export function rotateTo(quaternion: QuaternionLike, seconds: number, options?: ActionOptions): Action<Orientable>
export function rotateTo(euler: Axes, seconds: number, options?: ActionOptions): Action<Turnable3D>
export function rotateTo(rotation: number | Axes | QuaternionLike, seconds: number, options?: ActionOptions): Action {
  return rotate('to', rotation, toTiming('rotateTo', seconds, options))
}

/** Adds an angle or Euler angles, in radians; or turns by a quaternion, about the target's own axes. */
export function rotateBy(angle: number, seconds: number, options?: ActionOptions): Action<Turnable>
export function rotateBy(quaternion: QuaternionLike, seconds: number, options?: ActionOptions): Action<Orientable>
export function rotateBy(euler: Axes, seconds: number, options?: ActionOptions): Action<Turnable3D>
export function rotateBy(rotation: number | Axes | QuaternionLike, seconds: number, options?: ActionOptions): Action {
  return rotate('by', rotation, toTiming('rotateBy', seconds, options))
}
