import { type ComponentInternalInstance, isRef, type MaybeRefOrGetter, toRaw, toValue, unref } from 'vue'
import { camerasByPan, CameraTarget } from '../../../src/core/shared/actions/targets/CameraTarget'
import { isEngineObject } from '../../../src/core/shared/actions/targets/lifetime'
import { invalidValueError } from '../../../src/core/shared/errors/validation'

/** An object, a scene component's template ref, or a ref or getter of either. */
export type ActionTarget<Target = object> = MaybeRefOrGetter<
  Target | { readonly object: Target | null | undefined } | null | undefined
>

/** What an action changes, and the component that shows it, if it came from one. */
export interface ResolvedTarget {
  readonly object: object
  readonly instance?: ComponentInternalInstance
}

/** Nothing while a ref is empty. Throws if it is no object. */
export function toActionTarget(target: ActionTarget): ResolvedTarget | undefined {
  const value = toValue(target) as { $?: ComponentInternalInstance; object?: object } | null | undefined
  // A ref of a number is itself the object whose `value` is tweened.
  if (typeof value === 'number' && isRef(target)) return { object: target }
  if (value == null && (isRef(target) || typeof target === 'function')) return undefined
  if (typeof value !== 'object' || !value)
    throw invalidValueError(
      'The target of an action',
      value,
      'an object; or the ref itself, to wait until it is filled',
      'invalid-option',
    )
  const instance = '$' in value && 'object' in value ? value.$ : undefined
  const object = instance ? unref(value.object) : value
  if (!object) return undefined
  const raw = toRaw(object)
  const camera = camerasByPan.get((raw as { pan: object }).pan)
  // Plain state keeps its proxy, through which the changes reach Vue.
  return { instance, object: camera ? CameraTarget.of(camera) : isEngineObject(raw) ? raw : object }
}
