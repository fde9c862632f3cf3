import { invalidValueError } from '../../errors/validation'
import type { Action } from '../Action'
import { defineAction } from '../defineAction'
import { type PathCurve, PathSpan } from '../play/PathSpan'
import type { Axes, Axes2D, Movable, Movable3D } from '../shapes'
import { AXES, type Axis, findAxes, toAxisValues } from '../targets/findAxes'
import { findAngle, findOrientation } from '../targets/findRotation'
import { type ActionOptions, toTiming } from '../Timing'
import { Polyline } from './Polyline'

/** Options of `followPath`. */
export interface FollowPathOptions extends ActionOptions {
  /** Curves through the points, in place of straight lines. @default false */
  smooth?: boolean
  /** Returns to the first point. @default false */
  closed?: boolean
  /** Turns the target along the path: its x axis on a 2D path, its z axis on a 3D one. @default false */
  orient?: boolean
}

function toCurve(
  path: readonly Axes[] | PathCurve,
  options: FollowPathOptions | undefined,
): { curve: PathCurve; axes: readonly Axis[] } {
  if (typeof (path as PathCurve | null)?.getPointAt === 'function')
    return { curve: path as PathCurve, axes: toAxisValues('followPath', (path as PathCurve).getPointAt(0)).axes }
  if (!Array.isArray(path) || path.length < 2)
    throw invalidValueError('The path of followPath', path, 'two points or more, or a three Curve', 'invalid-option')
  const given = path.map(point => toAxisValues('followPath', point))
  const { axes } = given[0]!
  const odd = given.findIndex(point => String(point.axes) !== String(axes))
  if (odd >= 0)
    throw invalidValueError(
      `Point ${odd} of followPath`,
      path[odd],
      `${axes.join(', ')}, as the first point has`,
      'invalid-option',
    )
  const points = given.map(({ values }) => {
    const [x, y, z] = AXES.map(axis => values[axes.indexOf(axis)] ?? 0) as [number, number, number]
    return { x, y, z }
  })
  return { curve: new Polyline(points, !!options?.smooth, !!options?.closed), axes }
}

/** Moves along points or a three `Curve`, from the first point and at a steady speed. */
export function followPath(
  path: readonly Axes2D[] | { getPointAt: (share: number) => Axes2D },
  seconds: number,
  options?: FollowPathOptions,
): Action<Movable>
export function followPath(
  path: readonly Axes[] | { getPointAt: (share: number) => Axes },
  seconds: number,
  options?: FollowPathOptions,
): Action<Movable3D>
export function followPath(path: readonly Axes[] | object, seconds: number, options?: FollowPathOptions): Action {
  const timing = toTiming('followPath', seconds, options)
  const { curve, axes } = toCurve(path as PathCurve, options)
  const isOriented = !!options?.orient
  return defineAction(
    seconds,
    (target, timeline, done) =>
      new PathSpan(
        {
          curve,
          axes,
          channels: findAxes('followPath', target, 'position', { axes, values: [] }).channels,
          angle: isOriented && !axes.includes('z') ? findAngle('followPath with orient', target) : undefined,
          orientation: isOriented && axes.includes('z') ? findOrientation('followPath with orient', target) : undefined,
        },
        timing,
        timeline,
        done,
      ),
  )
}
