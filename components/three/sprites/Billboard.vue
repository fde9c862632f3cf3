<!-- A group that turns its +Z side to the camera, whatever its parents' rotations. -->
<script setup lang="ts">
import { Group } from 'three'
import type { VNode } from 'vue'
import { useOwnObject } from '../../../composables/three/objects/useOwnObject'
import { useStageTask } from '../../../composables/three/canvas/useStageTask'
import { faceCamera } from '../../../src/core/three/sprites/faceCamera'
import type { DioramaError } from '../../../src/core/shared/errors/DioramaError'
import { expectOneOf } from '../../../src/core/shared/errors/validation'
import { ThreePrimitive } from '../objects/ThreePrimitive'
import type { GroupProps } from '../objects/ThreeProps'

// The group's props fall through to it.
interface Props extends /* @vue-ignore */ GroupProps {
  /** `spherical` turns freely; `upright` turns about the world's Y only, as a tree does. @default 'spherical' */
  mode?: 'spherical' | 'upright'
  /** Faces the camera's position, in place of lying parallel to the screen. @default false */
  aim?: boolean
  /** Off, it stays as it is turned. @default true */
  enabled?: boolean
}

const props = withDefaults(defineProps<Props>(), { enabled: true })
defineEmits<{
  /** Gets this component's errors, in place of the canvas. */
  error: [error: DioramaError]
}>()
defineSlots<{
  /** What faces the camera with its +Z side. */
  default?: () => VNode[]
}>()

const { object, context, parent, follow } = useOwnObject('Billboard', new Group())
let isUpright = false
follow(
  () => [props.mode, props.aim, props.enabled] as const,
  ([mode]) => {
    isUpright = expectOneOf('mode', mode ?? 'spherical', ['spherical', 'upright']) === 'upright'
  },
)
useStageTask(
  context,
  () => {
    if (props.enabled) faceCamera(object, context.stage.camera, isUpright, props.aim)
  },
  { name: 'billboard', phase: 'beforeRender', priority: 50 },
)
defineExpose({
  /** The group that turns. */
  object,
})
</script>

<template>
  <ThreePrimitive v-if="parent" :object><slot /></ThreePrimitive>
</template>
