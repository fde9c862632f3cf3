import { useIntersectionObserver } from '@vueuse/core'
import { computed, type Ref, shallowRef } from 'vue'
import { testHooks } from '../../../src/core/shared/testing/testHooks'

/** For lazy loading: true at once unless lazy, else from when the element first comes near the screen. */
export function useIsNear(element: Readonly<Ref<HTMLElement | null>>, isLazy: () => boolean): Readonly<Ref<boolean>> {
  const wasNear = shallowRef(!isLazy() || !!testHooks.layOut)
  useIntersectionObserver(
    () => (wasNear.value ? null : element.value),
    entries => {
      wasNear.value ||= entries.some(entry => entry.isIntersecting)
    },
    { rootMargin: '300px', threshold: 0 },
  )
  return computed(() => wasNear.value || !isLazy())
}
