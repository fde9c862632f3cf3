import { computed, type Ref, watch } from 'vue'
import { webglRequired } from '../../../src/core/shared/errors/webglRequired'
import { useReporter } from '../../shared/errors/reporting'
import type { StageContext } from './StageContext'

/** Whether the canvas draws with a `WebGLRenderer`. If it has another kind while `isNeeded`, that is reported. */
export function useWebGL(
  { three }: StageContext,
  feature: string,
  isNeeded: () => boolean = () => true,
): Readonly<Ref<boolean>> {
  const report = useReporter()
  const isWebGL = computed(() => !!three.renderer.value && 'isWebGLRenderer' in three.renderer.value)
  watch(
    () => !!three.renderer.value && !isWebGL.value && isNeeded(),
    isRefused => {
      if (isRefused) report(webglRequired(feature))
    },
    { immediate: true },
  )
  return isWebGL
}
