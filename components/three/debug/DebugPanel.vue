<!-- A panel that plays, pauses and steps its canvas, and switches its helpers. -->
<script setup lang="ts">
import { useDebugPanel } from '../../../composables/three/debug/useDebugPanel'
import { useRequiredCanvas } from '../../../composables/three/canvas/useRequiredCanvas'
import type { DioramaError } from '../../../src/core/shared/errors/DioramaError'

const props = defineProps<{
  /** Starts folded. @default false */
  closed?: boolean
}>()
defineEmits<{
  /** Gets this component's errors, in place of the canvas. */
  error: [error: DioramaError]
}>()

useDebugPanel(useRequiredCanvas('DebugPanel').context, { title: 'Debug', closed: props.closed })
</script>

<template>
  <slot />
</template>
