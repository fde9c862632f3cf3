<!-- Draws a box around an object, and follows it. -->
<script setup lang="ts">
import type { ColorRepresentation } from 'three'
import type { ObjectLike } from '../../../composables/three/objects/toObject'
import { useBoxHelper } from '../../../composables/three/bounds/useBoxHelper'
import { useRequiredCanvas } from '../../../composables/three/canvas/useRequiredCanvas'
import { useTargetProp } from '../../../composables/three/objects/useTargetProp'
import type { DioramaError } from '../../../src/core/shared/errors/DioramaError'

const props = withDefaults(
  defineProps<{
    /** What to draw the box around. The box hides while it is empty. @default the object that the component is in */
    target?: ObjectLike
    /** @default 'yellow' */
    color?: ColorRepresentation
    /** @default true */
    visible?: boolean
  }>(),
  { color: 'yellow', visible: true },
)
defineEmits<{
  /** Gets this component's errors, in place of the canvas. */
  error: [error: DioramaError]
}>()

const { context } = useRequiredCanvas('BoxHelper')
defineExpose({
  /** The lines of the box. */
  object: useBoxHelper(
    context,
    useTargetProp(props),
    () => props.color,
    () => props.visible,
  ),
})
</script>

<template>
  <slot />
</template>
