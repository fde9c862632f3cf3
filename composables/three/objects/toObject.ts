import type { Object3D } from 'three'
import { type MaybeRefOrGetter, toRaw, toValue, unref } from 'vue'
import { invalidValueError } from '../../../src/core/shared/errors/validation'

/** A three object, or a scene component from a template ref. */
export type ObjectLike = Object3D | { readonly object?: Object3D | null } | null | undefined

/** The real three object behind a target. Throws if it is something else. */
export function toObject(target: MaybeRefOrGetter<ObjectLike>): Object3D | undefined {
  const value = toValue(target)
  if (value == null) return undefined
  const object = toRaw(
    typeof value === 'object' && 'object' in value && !('isObject3D' in value)
      ? unref(value.object)
      : (value as Object3D),
  )
  if (object == null || object.isObject3D) return object ?? undefined
  throw invalidValueError('target', value, 'an Object3D, or the template ref of a scene component')
}
