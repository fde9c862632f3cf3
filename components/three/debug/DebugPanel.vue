<script setup lang="ts">
import { useDebugPanel } from '../../../composables/three/debug/useDebugPanel'
import { useRequiredCanvas } from '../../../composables/three/useRequiredCanvas'
import type { DioramaError } from '../../../src/core/errors/DioramaError'

const props = defineProps<{
  /** Starts folded. @default false */
  closed?: boolean
}>()
defineEmits<{ error: [error: DioramaError] }>()

useDebugPanel(useRequiredCanvas('DebugPanel').context, { title: 'Debug', closed: props.closed })
</script>

<template>
  <slot />
</template>
