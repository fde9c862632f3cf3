<!-- Lets the user orbit, pan and zoom the canvas's camera. -->
<script setup lang="ts">
import type { OrbitControls } from 'three/addons/controls/OrbitControls.js'
import { computed, toRefs, watch } from 'vue'
import type { OrbitOptions } from '../../../composables/three/controls/OrbitOptions'
import { useOrbitControls } from '../../../composables/three/controls/useOrbitControls'
import { useRequiredCanvas } from '../../../composables/three/canvas/useRequiredCanvas'
import type { DioramaError } from '../../../src/core/shared/errors/DioramaError'

const props = withDefaults(defineProps<OrbitOptions>(), {
  enabled: true,
  enableDamping: true,
  enableRotate: true,
  enableZoom: true,
  enablePan: true,
  screenSpacePanning: true,
})
const emit = defineEmits<{
  /** The camera moved. */
  change: [controls: OrbitControls]
  /** The user took hold. */
  start: [controls: OrbitControls]
  /** The user let go. */
  end: [controls: OrbitControls]
  /** Gets this component's errors, in place of the canvas. */
  error: [error: DioramaError]
}>()

const orbit = useOrbitControls(useRequiredCanvas('OrbitControls').context, toRefs(props))
const object = computed(() => orbit.value?.controls)
watch(
  object,
  controls => {
    controls?.addEventListener('change', () => emit('change', controls))
    controls?.addEventListener('start', () => emit('start', controls))
    controls?.addEventListener('end', () => emit('end', controls))
  },
  { immediate: true },
)
defineExpose({
  /** three's controls. They are others after a change of camera. */
  object,
})
</script>

<template>
  <slot />
</template>
