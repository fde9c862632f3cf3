<!-- In a `ThreeCanvas`: Pixi children, drawn over the scene. -->
<script setup lang="ts">
import { useTemplateRef, type VNode } from 'vue'
import { type PixiLayerProps, usePixiLayer } from '../../composables/interop/usePixiLayer'
import type { DioramaError } from '../../src/core/shared/errors/DioramaError'

const props = defineProps<PixiLayerProps>()
defineEmits<{
  /** Gets this component's errors, in place of the canvas. */
  error: [error: DioramaError]
}>()
defineSlots<{
  /** Pixi components, in CSS pixels from the canvas's top-left corner. They mount once Pixi has started. */
  default?: () => VNode[]
}>()

const state = usePixiLayer(useTemplateRef<HTMLElement>('element'), props)
defineExpose(state)
</script>

<template>
  <div ref="element" style="display: contents"><slot v-if="state.scene.value" /></div>
</template>
