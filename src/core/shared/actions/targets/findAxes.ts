import { invalidValueError, expectNumber } from '../../errors/validation'
import type { Channel } from '../play/Channel'
import type { Goals } from '../play/ToSpan'
import { findChannel } from './findChannel'
import { PathField } from './PathField'
import { unsupported } from './unsupported'

export type Axis = 'x' | 'y' | 'z'
export type VectorName = 'position' | 'scale' | 'rotation' | 'skew' | 'pivot'

/** A checked copy of an action's vector. */
export interface AxisValues {
  readonly axes: readonly Axis[]
  readonly values: readonly number[]
}

export const AXES: readonly Axis[] = ['x', 'y', 'z']

export function toAxisValues(name: string, given: unknown): AxisValues {
  const at = (axis: Axis): unknown =>
    Array.isArray(given) ? given[AXES.indexOf(axis)] : (given as Record<Axis, unknown> | null)?.[axis]
  const axes = AXES.filter(axis => at(axis) !== undefined)
  if (!axes.length)
    throw invalidValueError(
      `The first argument of ${name}`,
      given,
      'an object with x, y or z, or an array of them',
      'invalid-option',
    )
  return {
    axes,
    values: axes.map(axis => expectNumber(`The ${axis} of ${name}`, at(axis), -Infinity, Infinity, 'invalid-option')),
  }
}

/** One axis of a vector: in an object or an array of that name, or flat, as `x` and `scaleX` are. */
export function findAxis(target: object, vector: string, axis: Axis): Channel | undefined {
  const value = new PathField(target, [vector]).value
  if (Array.isArray(value)) return findChannel(target, vector, String(AXES.indexOf(axis)))
  if (typeof value === 'object' && value) return findChannel(target, vector, axis)
  return findChannel(target, vector === 'position' ? axis : vector + axis.toUpperCase())
}

/** The channels for some axes of a vector. On a `PixiContainer3D`, a `z` or Euler angles mean its 3D field. */
export function findAxes(name: string, target: object, vector: VectorName, { axes, values }: AxisValues): Goals {
  const spatial = vector === 'rotation' ? 'euler' : `${vector}3d`
  const field = spatial in target && (vector === 'rotation' || axes.includes('z')) ? spatial : vector
  if (vector === 'pivot') givePivot(target)
  const channels = axes.map(axis => {
    const channel = findAxis(target, field, axis)
    if (channel) return channel
    throw unsupported(name, target, `${field}.${axis}`)
  })
  return { channels, values }
}

/** three leaves `pivot` null until it is needed. */
function givePivot(target: {
  isObject3D?: boolean
  pivot?: object | null
  position?: { clone: () => { setScalar: (value: number) => object } }
}): void {
  if (target.isObject3D) target.pivot ??= target.position!.clone().setScalar(0)
}
