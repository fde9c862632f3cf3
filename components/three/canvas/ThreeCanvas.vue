<!--
  A three.js scene with its renderer, camera and frame loop. It fills its parent, and is 16:9 where that has no height.
-->
<script setup lang="ts">
import { useTemplateRef, type VNode } from 'vue'
import { canvasStyle } from '../../../composables/shared/canvas/canvasStyle'
import { hideBrokenPoster } from '../../../composables/shared/canvas/hideBrokenPoster'
import { posterStyle } from '../../../composables/shared/canvas/posterStyle'
import type { ThreeCanvasEmits, ThreeCanvasProps } from '../../../composables/three/canvas/ThreeCanvasProps'
import { useThreeCanvas } from '../../../composables/three/canvas/useThreeCanvas'
import type { DioramaError } from '../../../src/core/shared/errors/DioramaError'

const props = withDefaults(defineProps<ThreeCanvasProps>(), { shadows: undefined })
defineEmits<ThreeCanvasEmits>()
defineSlots<{
  /** The scene. It mounts on the client, once the renderer exists. DOM in it lies over the canvas. */
  default?: () => VNode[]
  /** Shown when no renderer can be made, as without WebGL. By default the error's message, unless there is a poster. */
  fallback?: (props: { error: DioramaError }) => VNode[]
}>()

const { three, hasRendered, failure } = useThreeCanvas(useTemplateRef<HTMLElement>('root'), props)
defineExpose(three)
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
    <slot v-if="three.renderer.value" />
    <slot v-else-if="failure" name="fallback" :error="failure">{{ poster ? '' : failure.message }}</slot>
  </div>
</template>
