import type { Object3D } from 'three'
import { type MaybeRefOrGetter, nextTick, onMounted, onScopeDispose, type Ref, shallowRef, toValue, watch } from 'vue'
import { useStageContext } from '../canvas/StageContext'

const isNamed = (object: Object3D, name: string): boolean => object.name === name || object.userData.name === name

function find(root: Object3D, name: string): Object3D | undefined {
  if (isNamed(root, name)) return root
  for (const child of root.children) {
    const found = find(child, name)
    if (found) return found
  }
}

function isIn(scene: Object3D, object: Object3D | null): boolean {
  while (object && object !== scene) object = object.parent
  return !!object
}

/** The object of this name in the active scene, or null while there is none: it may be in a model that loads later. */
export function useObject<T extends Object3D = Object3D>(
  name: MaybeRefOrGetter<string | null | undefined>,
): Readonly<Ref<T | null>> {
  const { stage } = useStageContext('useObject')
  const object = shallowRef<Object3D | null>(null)
  let isQueued = false

  function look(): void {
    const wanted = toValue(name)
    const last = object.value
    isQueued = false
    if (wanted && last && isNamed(last, wanted) && isIn(stage.scene, last)) return
    object.value = (wanted && find(stage.scene, wanted)) || null
  }

  watch(() => toValue(name), look, { immediate: true })
  onMounted(look)
  onScopeDispose(
    stage.events.on('invalidate', () => {
      // Once for all that one flush mounts.
      if (!isQueued) void nextTick(look)
      isQueued = true
    }),
  )
  return object as Ref<T | null>
}
