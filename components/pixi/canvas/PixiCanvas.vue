<!-- A PixiJS scene with its renderer and frame loop. It fills its parent, and is 16:9 where that has no height. -->
<script setup lang="ts">
import { useTemplateRef, type VNode } from 'vue'
import type { PixiCanvasEmits, PixiCanvasProps } from '../../../composables/pixi/canvas/PixiCanvasProps'
import { usePixiCanvas } from '../../../composables/pixi/canvas/usePixiCanvas'
import { canvasStyle } from '../../../composables/shared/canvas/canvasStyle'
import { hideBrokenPoster } from '../../../composables/shared/canvas/hideBrokenPoster'
import { posterStyle } from '../../../composables/shared/canvas/posterStyle'
import type { DioramaError } from '../../../src/core/shared/errors/DioramaError'

const props = defineProps<PixiCanvasProps>()
defineEmits<PixiCanvasEmits>()
defineSlots<{
  /** The scene. It mounts on the client, once Pixi has started. DOM in it lies over the canvas. */
  default?: () => VNode[]
  /** Shown when no renderer can be made, as without WebGL. By default the error's message, unless there is a poster. */
  fallback?: (props: { error: DioramaError }) => VNode[]
}>()

const { state, hasRendered, failure } = usePixiCanvas(useTemplateRef<HTMLElement>('root'), props)
defineExpose(state)
</script>

<template>
  <div ref="root" :role="alt ? 'group' : undefined" :aria-label="alt || undefined" :style="canvasStyle(width, height)">
    <img
      v-if="poster && !hasRendered"
      :key="poster"
      :src="poster"
      alt=""
      :style="posterStyle"
      @error="hideBrokenPoster"
    />
    <slot v-if="state.renderer.value" />
    <slot v-else-if="failure" name="fallback" :error="failure">{{ poster ? '' : failure.message }}</slot>
  </div>
</template>
