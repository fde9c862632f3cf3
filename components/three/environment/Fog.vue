<!-- Linear or exponential fog for the scene. -->
<script setup lang="ts">
import type { ColorRepresentation } from 'three'
import { toRefs } from 'vue'
import { useFog } from '../../../composables/three/environment/useFog'
import { useRequiredCanvas } from '../../../composables/three/canvas/useRequiredCanvas'
import type { DioramaError } from '../../../src/core/shared/errors/DioramaError'

const props = defineProps<{
  /** @default the theme's fog colour, else white */
  color?: ColorRepresentation
  /** Distance at which linear fog begins. @default 10 */
  near?: number
  /** Distance at which linear fog hides everything. @default 100 */
  far?: number
  /** Makes the fog exponential, and `near` and `far` unused. */
  density?: number
}>()
defineEmits<{
  /** Gets this component's errors, in place of the canvas. */
  error: [error: DioramaError]
}>()

useRequiredCanvas('Fog')
defineExpose({
  /** three's fog object. */
  object: useFog(toRefs(props)).fog,
})
</script>

<template>
  <slot />
</template>
