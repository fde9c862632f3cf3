<script setup lang="ts">
import { ref } from 'vue'
import {
  ThreeCanvas,
  ThreeDirectionalLight,
  ThreeHemisphereLight,
  ThreeMesh,
  ThreeMeshStandardMaterial,
  ThreeRoundedBoxGeometry,
  useRenderLoop,
} from 'vue-diorama'

const angle = ref(0.6)
const hovered = ref(false)
useRenderLoop(({ delta }) => {
  angle.value += delta
})
</script>

<template>
  <ThreeCanvas theme="dark">
    <ThreeHemisphereLight :intensity="1.2" ground-color="#223" />
    <ThreeDirectionalLight :position="[2, 4, 3]" :intensity="2" />
    <ThreeMesh :rotation-x="0.45" :rotation-y="angle" @pointerenter="hovered = true" @pointerleave="hovered = false">
      <ThreeRoundedBoxGeometry :args="[1.8, 1.8, 1.8, 6, 0.18]" />
      <ThreeMeshStandardMaterial :color="hovered ? 'orange' : '#42b883'" :roughness="0.35" />
    </ThreeMesh>
  </ThreeCanvas>
</template>
