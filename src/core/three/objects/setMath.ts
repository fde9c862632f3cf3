import type { Color, Euler, Layers } from 'three'
import { invalidValueError } from '../../shared/errors/validation'
import type { Fields } from '../../shared/props/PropEngine'
import { setColor } from './setColor'

interface ArrayBacked {
  fromArray: (numbers: unknown) => unknown
  elements?: number[]
}

const AXES = ['x', 'y', 'z', 'w']
const EULER_ORDERS = ['XYZ', 'XZY', 'YXZ', 'YZX', 'ZXY', 'ZYX']
const numbers: unknown[] = []

/** Whether a property holds a value that is set in place: a vector, rotation, colour, matrix or layer mask. */
export function isMath(current: unknown): current is Fields {
  const fields = current as Fields | null | undefined
  return (
    typeof fields === 'object' &&
    !!fields &&
    !!(
      fields.isVector3 ||
      fields.isEuler ||
      fields.isColor ||
      fields.isVector2 ||
      fields.isQuaternion ||
      fields.isVector4 ||
      fields.isMatrix4 ||
      fields.isMatrix3 ||
      (typeof fields.mask === 'number' && fields.enableAll)
    )
  )
}

function setLayers(layers: Layers, value: unknown, label: string): void {
  const channels = [value].flat() as number[]
  if (typeof (value as Layers).mask === 'number') layers.mask = (value as Layers).mask
  else if (channels.every(channel => Number.isInteger(channel) && channel >= 0 && channel < 32))
    layers.mask = channels.reduce((mask, channel) => mask | (1 << channel), 0)
  else throw invalidValueError(label, value, 'a layer from 0 to 31, or an array of them')
}

/** Sets such a value from an array, a number or an object like it. Throws, with no change, for anything else. */
export function setMath(target: object, value: unknown, label: string): void {
  const fields = target as Fields & ArrayBacked
  if (fields.isColor) return void setColor(target as Color, value, label)
  if (fields.mask !== undefined) return setLayers(target as Layers, value, label)
  const count = fields.elements?.length ?? (fields.isVector2 ? 2 : fields.w === undefined ? 3 : 4)
  const source = ((value as ArrayBacked).elements ?? value) as Fields & ArrayLike<unknown>
  const isList = typeof source === 'object' && typeof source.length === 'number'
  const isScalar = typeof value !== 'object' && !fields.elements && !fields.isQuaternion
  const order = fields.isEuler && !isScalar ? (isList ? source[3] : source.order) : undefined
  let isValid =
    (!isList || source.length === count + (order ? 1 : 0)) && (!order || EULER_ORDERS.includes(order as string))
  for (let i = 0; i < count; i++) {
    numbers[i] = isScalar
      ? typeof value === 'string'
        ? Number.parseFloat(value) && Number(value)
        : value
      : isList
        ? source[i]
        : source[AXES[i]!]
    isValid &&= Number.isFinite(numbers[i])
  }
  if (!isValid || (fields.isEuler && source.isQuaternion))
    throw invalidValueError(label, value, `an array of ${count} finite numbers, or a value of the property's own class`)
  if (fields.isEuler)
    (target as Euler).set(
      numbers[0] as number,
      numbers[1] as number,
      numbers[2] as number,
      order as Euler['order'] | undefined,
    )
  else fields.fromArray(numbers)
}
