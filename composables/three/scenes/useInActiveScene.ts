import type { Object3D } from 'three'
import { watch } from 'vue'
import { useIsShown } from '../../shared/lifecycle/useIsShown'
import type { StageContext } from '../canvas/StageContext'

/** Keeps something that works in world space at the top of the active scene, wherever its component is. */
export function useInActiveScene({ three }: StageContext, object: () => Object3D | undefined): void {
  watch(
    [three.scene, object, useIsShown()],
    ([scene, current, isShown], _, onCleanup) => {
      if (!current || !isShown) return
      scene.add(current)
      onCleanup(() => current.removeFromParent())
    },
    { immediate: true },
  )
}
