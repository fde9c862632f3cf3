<!-- A gizmo that moves, rotates or scales an object. Orbit controls hold still while it is dragged. -->
<script setup lang="ts">
import type { Object3D } from 'three'
import { useRequiredCanvas } from '../../../composables/three/canvas/useRequiredCanvas'
import { useTargetProp } from '../../../composables/three/objects/useTargetProp'
import {
  type TransformControlsProps,
  useTransformControls,
} from '../../../composables/three/controls/useTransformControls'
import type { DioramaError } from '../../../src/core/shared/errors/DioramaError'

const props = withDefaults(defineProps<TransformControlsProps>(), {
  enabled: true,
  showX: true,
  showY: true,
  showZ: true,
})
defineEmits<{
  /** The user took hold of the gizmo. */
  start: [object: Object3D]
  /** The object was moved, turned or scaled. */
  change: [object: Object3D]
  /** The user let go. */
  end: [object: Object3D]
  /** Gets this component's errors, in place of the canvas. */
  error: [error: DioramaError]
}>()

const { context } = useRequiredCanvas('TransformControls')
defineExpose({
  /** three's `TransformControls`. */
  object: useTransformControls(context, useTargetProp(props), props),
})
</script>

<template>
  <slot />
</template>
