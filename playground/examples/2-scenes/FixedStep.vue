<script setup lang="ts">
import { ref } from 'vue'
import {
  ThreeCanvas,
  ThreeDirectionalLight,
  ThreeHemisphereLight,
  ThreeMesh,
  ThreeMeshStandardMaterial,
  ThreeRoundedBoxGeometry,
  ThreeSphereGeometry,
  useRenderLoop,
} from 'vue-diorama'

const stepsPerSecond = ref(10)
const fps = ref(0)
const paused = ref(false)
const frames = ref(0)
const stepped = ref(0)
const smooth = ref(0)
let phase = 1
let previous = 0

useRenderLoop(
  ({ delta }) => {
    previous = stepped.value
    stepped.value = Math.abs(Math.sin((phase += delta * 2.2))) * 2.4
  },
  { phase: 'fixed', name: 'physics' },
)
useRenderLoop(({ alpha }) => {
  smooth.value = previous + (stepped.value - previous) * alpha
})
</script>

<template>
  <ThreeCanvas
    theme="dark"
    shadows
    :fps
    :paused
    :fixed-step="1 / stepsPerSecond"
    :camera-position="[0, 2, 8]"
    :fov="40"
    @after-render="frames++"
  >
    <ThreeHemisphereLight />
    <ThreeDirectionalLight :position="[1, 6, 3]" :intensity="2" cast-shadow :shadow-radius="3" />
    <ThreeMesh
      v-for="(y, color, i) in { '#f0654f': stepped, '#42b883': smooth }"
      :key="color"
      :position="[i * 2.4 - 1.2, y - 0.9, 0]"
      cast-shadow
    >
      <ThreeSphereGeometry :args="[0.5, 48, 32]" />
      <ThreeMeshStandardMaterial :color :roughness="0.35" />
    </ThreeMesh>
    <ThreeMesh :position-y="-1.55" receive-shadow>
      <ThreeRoundedBoxGeometry :args="[5.4, 0.3, 2.6]" />
      <ThreeMeshStandardMaterial color="#4a5263" />
    </ThreeMesh>

    <div class="panel">
      <p>Red shows each fixed step; green is interpolated with alpha. Frames drawn: {{ frames }}.</p>
      <label
        >{{ stepsPerSecond }} steps/s <input v-model.number="stepsPerSecond" type="range" min="4" max="60"
      /></label>
      <label>Cap: {{ fps || 'none' }} <input v-model.number="fps" type="range" max="60" step="5" /></label>
      <label>Paused <input v-model="paused" type="checkbox" /></label>
    </div>
  </ThreeCanvas>
</template>
