<!-- Shows its children through a 2D camera that the user can pan and zoom. -->
<script setup lang="ts">
import type { Container } from 'pixi.js'
import type { VNode } from 'vue'
import { type PixiViewportProps, usePixiViewport } from '../../../composables/pixi/viewport/usePixiViewport'
import type { DioramaError } from '../../../src/core/shared/errors/DioramaError'
import { PixiPrimitive } from '../objects/PixiPrimitive'
import type { PixiProps } from '../objects/PixiProps'

type FrameProps = Omit<PixiProps<Container>, 'width' | 'height' | 'onError'>
interface Props extends PixiViewportProps, /* @vue-ignore */ FrameProps {}

defineOptions({ inheritAttrs: false })
const props = withDefaults(defineProps<Props>(), { drag: true, pinch: true, wheel: 'auto', inertia: true, cull: true })
defineEmits<{
  /** Gets this component's errors, in place of the canvas. */
  error: [error: DioramaError]
}>()
defineSlots<{
  /** The world, in the camera's units. */
  default?: () => VNode[]
}>()

const viewport = usePixiViewport(props)
defineExpose({
  /** The container that lies in the parent. */
  object: viewport?.frame,
  /** The container that holds the children. */
  world: viewport?.world,
})
</script>

<template>
  <PixiPrimitive
    v-if="viewport"
    :object="viewport.frame"
    :event-mode="drag || pinch || wheel ? 'static' : undefined"
    v-bind="$attrs"
  >
    <PixiPrimitive :object="viewport.world" :attach="() => {}"><slot /></PixiPrimitive>
  </PixiPrimitive>
</template>
