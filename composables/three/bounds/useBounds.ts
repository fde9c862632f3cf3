import { Box3, Vector3 } from 'three'
import { computed, type MaybeRefOrGetter, type Ref, shallowRef, toValue, watch } from 'vue'
import { BoxTracker } from '../../../src/core/three/bounds/BoxTracker'
import { useStageContext } from '../canvas/StageContext'
import { type ObjectLike, toObject } from '../objects/toObject'
import { useStageTask } from '../canvas/useStageTask'
import { useTarget } from '../objects/useTarget'

/** What `useBounds` returns. */
export interface UseBoundsReturn {
  /** In world space, as of the last draw; empty with no target. It is a new box whenever it differs. */
  box: Readonly<Ref<Box3>>
  /** The box's width, height and depth. */
  size: Readonly<Ref<Vector3>>
  /** The middle of the box. */
  center: Readonly<Ref<Vector3>>
  /** Whether the box overlaps another, or another object's, right now. In a computed or a template it follows both. */
  intersects: (other: MaybeRefOrGetter<ObjectLike | Box3>) => boolean
}

/** The reactive, axis-aligned box around what an object shows. */
export function useBounds(target: MaybeRefOrGetter<ObjectLike>): UseBoundsReturn {
  const context = useStageContext('useBounds')
  const object = useTarget(target)
  const own = new BoxTracker()
  const others = new BoxTracker()
  const box = shallowRef(new Box3())
  const draws = shallowRef(0)

  function update(): void {
    if (!own.update(object.value).equals(box.value)) box.value = own.box.clone()
    draws.value++
  }
  watch(object, update, { immediate: true, flush: 'post' })
  useStageTask(context, update, { name: 'bounds', phase: 'beforeRender', priority: 200 })

  return {
    box: computed(() => box.value),
    size: computed(() => box.value.getSize(new Vector3())),
    center: computed(() => box.value.getCenter(new Vector3())),
    intersects(other) {
      const value = toValue(other)
      // Read, so that a computed runs again after the other object has moved.
      void draws.value
      return own.update(object.value).intersectsBox(value && 'isBox3' in value ? value : others.update(toObject(value)))
    },
  }
}
