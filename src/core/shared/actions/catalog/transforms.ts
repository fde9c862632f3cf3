import { expectNumber } from '../../errors/validation'
import type { Action } from '../Action'
import type {
  Axes,
  Axes2D,
  Movable,
  Movable3D,
  Pivotable,
  Pivotable3D,
  Scalable,
  Skewable,
  Stretchable,
  Stretchable3D,
} from '../shapes'
import { AXES, findAxes, findAxis, toAxisValues, type VectorName } from '../targets/findAxes'
import { findChannel } from '../targets/findChannel'
import { unsupported } from '../targets/unsupported'
import { type ActionOptions, type Timing, toTiming } from '../Timing'
import { change, type ChangeKind } from './change'

function changeVector(vector: VectorName, kind: ChangeKind, given: Axes, timing: Timing): Action {
  const values = toAxisValues(timing.name, given)
  return change(kind, timing, target => findAxes(timing.name, target, vector, values))
}

function changeScale(kind: ChangeKind, given: number | Axes, timing: Timing): Action {
  if (typeof given === 'object') return changeVector('scale', kind, given, timing)
  expectNumber(`The scale of ${timing.name}`, given, -Infinity, Infinity, 'invalid-option')
  return change(kind, timing, target => {
    const axes = AXES.flatMap(axis => findAxis(target, 'scale', axis) ?? [])
    const channels = axes.length ? axes : [findChannel(target, 'scale') ?? findChannel(target, 'zoom') ?? []].flat()
    if (!channels.length) throw unsupported(timing.name, target, 'scale or zoom')
    return { channels, values: channels.map(() => given) }
  })
}

/** Moves to a position. Axes that are left out stay free for other actions. */
export function moveTo(position: Axes2D, seconds: number, options?: ActionOptions): Action<Movable>
export function moveTo(position: Axes, seconds: number, options?: ActionOptions): Action<Movable3D>
export function moveTo(position: Axes, seconds: number, options?: ActionOptions): Action {
  return changeVector('position', 'to', position, toTiming('moveTo', seconds, options))
}

/** Moves by a distance, on top of any other movement. */
export function moveBy(distance: Axes2D, seconds: number, options?: ActionOptions): Action<Movable>
export function moveBy(distance: Axes, seconds: number, options?: ActionOptions): Action<Movable3D>
export function moveBy(distance: Axes, seconds: number, options?: ActionOptions): Action {
  return changeVector('position', 'by', distance, toTiming('moveBy', seconds, options))
}

/** Scales to a size: one number for all axes, or for the 2D camera its zoom. */
export function scaleTo(scale: number, seconds: number, options?: ActionOptions): Action<Scalable>
export function scaleTo(scale: Axes2D, seconds: number, options?: ActionOptions): Action<Stretchable>
export function scaleTo(scale: Axes, seconds: number, options?: ActionOptions): Action<Stretchable3D>
export function scaleTo(scale: number | Axes, seconds: number, options?: ActionOptions): Action {
  return changeScale('to', scale, toTiming('scaleTo', seconds, options))
}

/** Multiplies the scale: `scaleBy(2, 1)` doubles it in a second. */
export function scaleBy(factor: number, seconds: number, options?: ActionOptions): Action<Scalable>
export function scaleBy(factor: Axes2D, seconds: number, options?: ActionOptions): Action<Stretchable>
export function scaleBy(factor: Axes, seconds: number, options?: ActionOptions): Action<Stretchable3D>
export function scaleBy(factor: number | Axes, seconds: number, options?: ActionOptions): Action {
  return changeScale('times', factor, toTiming('scaleBy', seconds, options))
}

/** Skews to angles in radians. three objects have no skew. */
export function skewTo(skew: Axes2D, seconds: number, options?: ActionOptions): Action<Skewable> {
  return changeVector('skew', 'to', skew, toTiming('skewTo', seconds, options))
}

/** Adds angles in radians to the skew. */
export function skewBy(skew: Axes2D, seconds: number, options?: ActionOptions): Action<Skewable> {
  return changeVector('skew', 'by', skew, toTiming('skewBy', seconds, options))
}

/** Moves the point about which the target turns and scales. */
export function pivotTo(pivot: Axes2D, seconds: number, options?: ActionOptions): Action<Pivotable>
export function pivotTo(pivot: Axes, seconds: number, options?: ActionOptions): Action<Pivotable3D>
export function pivotTo(pivot: Axes, seconds: number, options?: ActionOptions): Action {
  return changeVector('pivot', 'to', pivot, toTiming('pivotTo', seconds, options))
}

/** Moves the pivot by a distance. */
export function pivotBy(distance: Axes2D, seconds: number, options?: ActionOptions): Action<Pivotable>
export function pivotBy(distance: Axes, seconds: number, options?: ActionOptions): Action<Pivotable3D>
export function pivotBy(distance: Axes, seconds: number, options?: ActionOptions): Action {
  return changeVector('pivot', 'by', distance, toTiming('pivotBy', seconds, options))
}
