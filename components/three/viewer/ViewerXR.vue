<script setup lang="ts">
import type { Box3 } from 'three'
import { computed, watch } from 'vue'
import { useXR } from '../../../composables/three/xr/useXR'
import { standpoint } from '../../../src/core/three/viewer/standpoint'
import type { XRMode } from '../../../src/core/three/xr/XRSessionController'
import XRButton from '../xr/XRButton.vue'
import XRController from '../xr/XRController.vue'

const props = defineProps<{ mode: true | XRMode; box: Box3 }>()
const emit = defineEmits<{ presenting: [mode: XRMode | null] }>()

const xr = useXR()
const offered = computed(() =>
  (props.mode === true ? (['ar', 'vr'] as const) : [props.mode]).find(mode => xr.modes.value.includes(mode)),
)
const place = computed(() => standpoint(props.box))
watch(xr.mode, mode => emit('presenting', mode))
</script>

<template>
  <XRButton v-if="offered" :mode="offered" v-bind="place" />
  <template v-if="xr.isPresenting.value">
    <XRController v-for="index in [0, 1]" :key="index" :index />
  </template>
</template>
