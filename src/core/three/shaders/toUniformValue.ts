import { Color, Matrix3, Matrix4, Vector2, Vector3, Vector4 } from 'three'
import { invalidValueError, expectNumber } from '../../shared/errors/validation'
import { setColor } from '../objects/setColor'
import { isMath, setMath } from '../objects/setMath'
import type { Fields } from '../../shared/props/PropEngine'

const MATH_TYPES: Record<string, new () => object> = {
  vec2: Vector2,
  vec3: Vector3,
  vec4: Vector4,
  mat3: Matrix3,
  mat4: Matrix4,
}

/** What a uniform of a GLSL type holds until it is set. Nothing for arrays and structs. */
export function zeroOf(type: string): unknown {
  if (type.includes('[')) return undefined
  const Class = MATH_TYPES[type.replace(/^[iu]vec/, 'vec')]
  if (Class) return new Class()
  return /^(float|u?int|bool)$/.test(type) ? 0 : type.includes('sampler') ? null : undefined
}

/**
 * What a uniform that holds `current` is to hold for a user's value. Vectors are set in place. Throws, with no change,
 * if it does not fit.
 */
export function toUniformValue(current: unknown, value: unknown, name: string): unknown {
  const label = `The uniform "${name}"`
  const held = current as Fields | null | undefined
  const given = value as Fields | null | undefined
  if (typeof current === 'number' || typeof current === 'boolean')
    return typeof value === 'boolean' ? value : expectNumber(label, value)
  if ((typeof value === 'string' || given?.isColor) && (current == null || held!.isVector3))
    return setColor(new Color(), value, label)
  if (held?.isColor && given?.isVector3) return (value as Vector3).clone()
  if (isMath(current)) {
    setMath(current, value ?? NaN, label)
    return current
  }
  if (held?.isTexture && value !== null && !given?.isTexture)
    throw invalidValueError(label, value, 'a Texture or null; useTexture loads one from a URL')
  // A copy, because later values are written into it.
  return isMath(value) ? (value as unknown as Vector3).clone() : value
}
