<!-- Draws the active scene once more, through another camera, into a rectangle of the canvas. -->
<script setup lang="ts">
import type { Group } from 'three'
import { useTemplateRef, type VNode } from 'vue'
import { useView, type ViewProps } from '../../../composables/three/scenes/useView'
import { useRequiredCanvas } from '../../../composables/three/canvas/useRequiredCanvas'
import type { DioramaError } from '../../../src/core/shared/errors/DioramaError'
import { ThreeGroup } from '../objects/objects'

defineOptions({ name: 'DioramaView' })
const props = defineProps<ViewProps>()
defineEmits<{
  /** Gets this component's errors, in place of the canvas. */
  error: [error: DioramaError]
}>()
defineSlots<{
  /** The view's camera. It does not become the canvas's. */
  default?: () => VNode[]
}>()

const { context, parent, report } = useRequiredCanvas('View')
const group = useTemplateRef<{ object: Group }>('group')
useView(context, () => group.value?.object, props, report)
</script>

<template>
  <ThreeGroup v-if="parent" ref="group"><slot /></ThreeGroup>
</template>
