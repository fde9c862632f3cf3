<!-- Text in the scene, from a bitmap or distance-field font. -->
<script setup lang="ts">
import { type VNode, watch } from 'vue'
import { type BitmapTextProps, useBitmapText } from '../../../composables/three/text/useBitmapText'
import type { DioramaError } from '../../../src/core/shared/errors/DioramaError'
import type { TextMeasures } from '../../../src/core/three/text/TextMesh'
import { ThreePrimitive } from '../objects/ThreePrimitive'
import type { GroupProps } from '../objects/ThreeProps'

// The object's props fall through to it.
interface Props extends BitmapTextProps, /* @vue-ignore */ GroupProps {}

const props = withDefaults(defineProps<Props>(), { kerning: true, depthTest: true })
const emit = defineEmits<{
  /** The text was set: once its font has loaded, and after each change. */
  layout: [measures: TextMeasures]
  /** Gets this component's errors, in place of the canvas. */
  error: [error: DioramaError]
}>()
defineSlots<{
  /** Objects that move with the text. */
  default?: () => VNode[]
}>()

const { object, parent, measures } = useBitmapText(props)
watch(measures, value => value && emit('layout', value), { immediate: true })
defineExpose({
  /** The mesh of the glyphs. */
  object,
  /** Its size, lines and missing characters. Null until the font has loaded. */
  measures,
})
</script>

<template>
  <ThreePrimitive v-if="parent" :object><slot /></ThreePrimitive>
</template>
