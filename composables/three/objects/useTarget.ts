import type { Object3D } from 'three'
import { computed, type MaybeRefOrGetter, type Ref } from 'vue'
import type { DioramaError } from '../../../src/core/shared/errors/DioramaError'
import { useReporter } from '../../shared/errors/reporting'
import { type ObjectLike, toObject } from './toObject'

/** Follows a target's object. One that is no object is reported, and the last good one stands. */
export function useTarget(target: MaybeRefOrGetter<ObjectLike>): Readonly<Ref<Object3D | undefined>> {
  const report = useReporter()
  return computed<Object3D | undefined>(last => {
    try {
      return toObject(target)
    } catch (error) {
      queueMicrotask(() => report(error as DioramaError))
      return last
    }
  })
}
