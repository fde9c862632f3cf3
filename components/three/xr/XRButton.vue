<!-- A button that enters and leaves VR or AR. It is disabled on a device without that mode. -->
<script setup lang="ts">
import type { Vector3Like } from 'three'
import { computed, type CSSProperties, toRefs, type VNode, watch } from 'vue'
import { useRequiredCanvas } from '../../../composables/three/canvas/useRequiredCanvas'
import { useXR } from '../../../composables/three/xr/useXR'
import type { DioramaError } from '../../../src/core/shared/errors/DioramaError'
import type { XRMode } from '../../../src/core/three/xr/XRSessionController'

const props = withDefaults(
  defineProps<{
    /** @default 'vr' */
    mode?: XRMode
    /** The point in the scene where the user's floor is. @default [0, 0, 0] */
    origin?: readonly number[] | Vector3Like
    /** How many world units one metre is. @default 1 */
    scale?: number
    /** For `requestSession`. */
    sessionInit?: XRSessionInit
  }>(),
  { mode: 'vr' },
)
const emit = defineEmits<{
  /** A session has begun. */
  enter: []
  /** The session has ended. */
  exit: []
  /** Gets this component's errors, in place of the canvas. */
  error: [error: DioramaError]
}>()
defineSlots<{
  /** The button's label. */
  default?: (props: { isSupported: boolean; isPresenting: boolean }) => VNode[]
}>()

const { report } = useRequiredCanvas('XRButton')
const xr = useXR(toRefs(props))
const { isPresenting } = xr
const isSupported = computed(() => xr.modes.value.includes(props.mode))
const name = computed(() => props.mode.toUpperCase())
watch(xr.error, error => error && report(error))
watch(isPresenting, isOn => (isOn ? emit('enter') : emit('exit')))

const style = computed<CSSProperties>(() => ({
  position: 'absolute',
  left: '50%',
  bottom: '16px',
  transform: 'translateX(-50%)',
  padding: '9px 18px',
  border: '1px solid rgba(255, 255, 255, 0.35)',
  borderRadius: '999px',
  background: '#1f2329',
  color: isSupported.value ? '#fff' : '#aab1bd',
  font: '14px system-ui, sans-serif',
  whiteSpace: 'nowrap',
  cursor: isSupported.value ? 'pointer' : 'default',
}))
</script>

<template>
  <button type="button" :style :disabled="!isSupported" @click="isPresenting ? xr.exit() : xr.enter(mode)">
    <slot :is-supported :is-presenting>{{
      !isSupported ? `No ${name} on this device` : `${isPresenting ? 'Exit' : 'Enter'} ${name}`
    }}</slot>
  </button>
</template>
