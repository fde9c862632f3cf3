<!-- Axes, grids and a ground to find your way by. -->
<script setup lang="ts">
import { onScopeDispose } from 'vue'
import { guideOverrides } from '../../../composables/three/scenes/guideOverrides'
import { type SceneHelpersProps, useSceneHelpers } from '../../../composables/three/scenes/useSceneHelpers'
import { useRequiredCanvas } from '../../../composables/three/canvas/useRequiredCanvas'
import type { DioramaError } from '../../../src/core/shared/errors/DioramaError'

const props = withDefaults(defineProps<SceneHelpersProps>(), { axes: true, gridXz: true })
defineEmits<{
  /** Gets this component's errors, in place of the canvas. */
  error: [error: DioramaError]
}>()

const { context } = useRequiredCanvas('SceneHelpers')
const overrides = guideOverrides(context.stage)
overrides.mounted = [...overrides.mounted, props]
onScopeDispose(() => {
  overrides.mounted = overrides.mounted.filter(other => other !== props)
})
useSceneHelpers(context, props, () => true)
</script>

<template>
  <slot />
</template>
