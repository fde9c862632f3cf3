<!-- DOM content pinned to a point of the scene. Its attributes go to the element around the content. -->
<script setup lang="ts">
import type { Group } from 'three'
import { computed, useTemplateRef, type VNode } from 'vue'
import { scopeAttributes } from '../../../composables/three/html/scopeAttributes'
import { type HtmlProps, useHtml } from '../../../composables/three/html/useHtml'
import { useRequiredCanvas } from '../../../composables/three/canvas/useRequiredCanvas'
import type { DioramaError } from '../../../src/core/shared/errors/DioramaError'
import { ThreeGroup } from '../objects/objects'

defineOptions({ name: 'DioramaHtml', inheritAttrs: false })
const props = withDefaults(defineProps<HtmlProps>(), { interactive: true })
defineEmits<{
  /** Gets this component's errors, in place of the canvas. */
  error: [error: DioramaError]
}>()
defineSlots<{
  /** The DOM content. */
  default?: () => VNode[]
}>()

const { context, parent } = useRequiredCanvas('Html')
const group = useTemplateRef<{ object: Group }>('group')
const object = computed(() => group.value?.object)
const isVisible = useHtml(context, () => object.value, useTemplateRef<HTMLElement>('pin'), props)
const style = computed(() => ({
  width: 'max-content',
  translate: `${-100 * (props.anchor?.[0] ?? 0.5)}% ${-100 * (props.anchor?.[1] ?? 0.5)}%`,
  pointerEvents: props.interactive ? ('auto' as const) : ('none' as const),
}))
const scope = scopeAttributes()
defineExpose({
  /** The group that marks the point. */
  object,
  /** False while the point is hidden, occluded or behind the camera. */
  isVisible,
})
</script>

<template>
  <ThreeGroup v-if="parent" ref="group" :position />
  <div
    ref="pin"
    style="position: absolute; left: 0; top: 0; transform-origin: 0 0; visibility: hidden; pointer-events: none"
  >
    <div :style v-bind="{ ...scope, ...$attrs }"><slot /></div>
  </div>
</template>
