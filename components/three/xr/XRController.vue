<!-- A controller or hand of a WebXR session, with its buttons and a pointing ray. -->
<script setup lang="ts">
import type { VNode } from 'vue'
import { useRequiredCanvas } from '../../../composables/three/canvas/useRequiredCanvas'
import {
  useXRController,
  type XRControllerEvent,
  type XRControllerProps,
} from '../../../composables/three/xr/useXRController'
import type { DioramaError } from '../../../src/core/shared/errors/DioramaError'
import { ThreeBufferAttribute, ThreeBufferGeometry } from '../objects/geometries'
import { ThreeLineBasicMaterial } from '../objects/materials'
import { ThreeLine } from '../objects/objects'
import { ThreePrimitive } from '../objects/ThreePrimitive'

const props = withDefaults(defineProps<XRControllerProps>(), { pointer: true })
defineEmits<{
  /** The controller or hand has appeared. */
  connected: [event: XRControllerEvent]
  /** It has gone, or the session has ended. */
  disconnected: [event: XRControllerEvent]
  /** Also a hand's pinch, or a tap on a screen. */
  triggerdown: [event: XRControllerEvent]
  /** The trigger, pinch or tap was released. */
  triggerup: [event: XRControllerEvent]
  /** The grip was pressed. */
  squeezedown: [event: XRControllerEvent]
  /** The grip was released. */
  squeezeup: [event: XRControllerEvent]
  /** It was pressed, released or moved on. */
  touchpad: [event: XRControllerEvent]
  /** It was pressed, released or moved. */
  thumbstick: [event: XRControllerEvent]
  /** Gets this component's errors, in place of the canvas. */
  error: [error: DioramaError]
}>()
defineSlots<{
  /** Follows the controller, which looks along -z. It is not picked. */
  default?: () => VNode[]
}>()

const { context, parent } = useRequiredCanvas('XRController')
const { object, isConnected, reach, cast } = useXRController(context, props)
const ray = new Float32Array([0, 0, 0, 0, 0, -1])
// It goes where the head is, not where the template is.
const attachedByHand = (): void => {}

defineExpose({
  /** The group that follows the controller. */
  object,
  /** Whether the controller or hand is there. */
  isConnected,
  /** What it points at, nearest first. */
  cast,
})
</script>

<template>
  <ThreePrimitive v-if="parent" :object :attach="attachedByHand">
    <ThreeLine v-if="pointer" :scale-z="reach">
      <ThreeBufferGeometry><ThreeBufferAttribute name="position" :args="[ray, 3]" /></ThreeBufferGeometry>
      <ThreeLineBasicMaterial transparent :opacity="0.7" />
    </ThreeLine>
    <slot />
  </ThreePrimitive>
</template>
