<!-- Draws the canvas through a chain of effects, given as `passes` or as children. -->
<script setup lang="ts">
import { toRefs, type VNode } from 'vue'
import { useComposer } from '../../../composables/three/effects/useComposer'
import { useRequiredCanvas } from '../../../composables/three/canvas/useRequiredCanvas'
import type { PassEntry } from '../../../src/core/three/effects/PassEntry'
import type { DioramaError } from '../../../src/core/shared/errors/DioramaError'

const props = withDefaults(
  defineProps<{
    /** Shader objects, three passes, or `{ name, shader or pass, uniforms, enabled }`. They run before the children. */
    passes?: readonly PassEntry[]
    /** Off, the canvas draws plainly and the buffers are freed. @default true */
    enabled?: boolean
    /**
     * Effects get linear light without an upper limit, and the whole picture is tone-mapped after them.
     * @default false
     */
    hdr?: boolean
    /** Multisampling of the scene. @default 4, or 0 on a canvas without antialiasing */
    samples?: number
  }>(),
  { enabled: true },
)
defineEmits<{
  /** Gets this component's errors, in place of the canvas. */
  error: [error: DioramaError]
}>()
defineSlots<{
  /** Effect components, which run in template order. */
  default?: () => VNode[]
}>()

useRequiredCanvas('QuickComposer')
defineExpose(useComposer(() => props.passes, toRefs(props)))
</script>

<template>
  <slot />
</template>
