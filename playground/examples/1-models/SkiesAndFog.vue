<script setup lang="ts">
import { computed, ref } from 'vue'
import {
  Fog,
  OrbitControls,
  Skybox,
  ThreeCanvas,
  ThreeMesh,
  ThreeMeshStandardMaterial,
  ThreeSphereGeometry,
} from 'vue-diorama'

const haze: Record<string, string> = {
  studio: '#a5a5a5',
  day: '#cfdcea',
  dusk: '#c58a82',
  night: '#141d38',
  sky: '#b8c9d4',
}
const preset = ref('dusk')
const blur = ref(0)
const sunHeight = ref(0.25)
const density = ref(0)
const sunPosition = computed(() => [-0.4, sunHeight.value, -1])
</script>

<template>
  <ThreeCanvas tone-mapping="neutral" :camera-position="[4, 0.4, 7]">
    <Skybox :src="preset" :blur :sun-position />
    <Fog :color="haze[preset]" :density />
    <template v-for="metalness in [0, 1]" :key="metalness">
      <ThreeMesh v-for="i in 5" :key="i" :position="[(i - 3) * 1.3, metalness * 1.3 - 0.6, 0]">
        <ThreeSphereGeometry :args="[0.55, 48, 32]" />
        <ThreeMeshStandardMaterial :metalness :roughness="(i - 1) / 5" />
      </ThreeMesh>
    </template>
    <OrbitControls />

    <div class="panel">
      <div class="row">
        <button v-for="(_, name) in haze" :key="name" :aria-pressed="name === preset" @click="preset = name">
          {{ name }}
        </button>
      </div>
      <label>Blur <input v-model.number="blur" type="range" max="1" step="0.01" /></label>
      <label>Fog <input v-model.number="density" type="range" max="0.2" step="0.005" /></label>
      <label v-if="preset === 'sky'">Sun <input v-model.number="sunHeight" type="range" max="1.5" step="0.01" /></label>
    </div>
  </ThreeCanvas>
</template>
