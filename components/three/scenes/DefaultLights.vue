<!-- Sky light, a key and a fill, for a scene that has no lights of its own. -->
<script setup lang="ts">
import { type DefaultLightsProps, useDefaultLights } from '../../../composables/three/scenes/useDefaultLights'
import { useRequiredCanvas } from '../../../composables/three/canvas/useRequiredCanvas'
import type { DioramaError } from '../../../src/core/shared/errors/DioramaError'

const props = withDefaults(defineProps<DefaultLightsProps>(), { shadow: true })
defineEmits<{
  /** Gets this component's errors, in place of the canvas. */
  error: [error: DioramaError]
}>()

defineExpose({
  /** The key light. */
  object: useDefaultLights(useRequiredCanvas('DefaultLights').context, props),
})
</script>

<template>
  <slot />
</template>
