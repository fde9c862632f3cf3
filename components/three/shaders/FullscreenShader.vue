<!-- A fragment shader over the whole canvas, behind the scene or on top of it. -->
<script setup lang="ts">
import { useOwnObject } from '../../../composables/three/objects/useOwnObject'
import { useStageTask } from '../../../composables/three/canvas/useStageTask'
import type { DioramaError } from '../../../src/core/shared/errors/DioramaError'
import { FullscreenMesh } from '../../../src/core/three/shaders/FullscreenMesh'
import type { UniformValues } from '../../../src/core/three/shaders/UniformTable'
import { ThreePrimitive } from '../objects/ThreePrimitive'

const props = defineProps<{
  /** GLSL. It may declare `varying vec2 vUv`, and the uniforms `time` and `resolution`, which are fed. */
  fragmentShader: string
  /** Values for its uniforms. One for `time` or `resolution` takes the place of the feed. */
  uniforms?: UniformValues
  /** Blends it over the scene by its alpha, in place of lying behind it. @default false */
  overlay?: boolean
  /** Holds `time` still, which lets the canvas sleep. @default false */
  paused?: boolean
}>()
defineEmits<{
  /** Gets this component's errors, in place of the canvas. */
  error: [error: DioramaError]
}>()

const { object, context, parent, follow } = useOwnObject('FullscreenShader', new FullscreenMesh())
const clock = useStageTask(
  context,
  ({ delta }) => {
    object.time += delta
  },
  { name: 'fullscreen shader', immediate: false },
)
object.material.name = 'FullscreenShader'

follow(
  () => props.overlay,
  overlay => object.setOverlay(overlay),
)
follow(
  () => [props.fragmentShader, props.uniforms, props.paused] as const,
  ([source, uniforms, paused]) => {
    try {
      object.setShader(source, uniforms)
    } finally {
      if (object.shader.feed.feedsTime && !paused) clock.resume()
      else clock.pause()
    }
  },
)
defineExpose({
  /** The mesh that covers the canvas. */
  object,
})
</script>

<template>
  <ThreePrimitive v-if="parent" :object />
</template>
