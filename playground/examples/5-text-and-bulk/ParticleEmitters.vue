<script setup lang="ts">
import { ref, useTemplateRef } from 'vue'
import { OrbitControls, Particles, ThreeCanvas, useRenderLoop } from 'vue-diorama'

const rate = ref(2500)
const emitting = ref(true)
const comet = ref([0, 0, 0])
const firework = useTemplateRef('firework')
useRenderLoop(({ elapsed }) => {
  comet.value = [Math.cos(elapsed * 2) * 3, 0.8 + Math.sin(elapsed * 3) * 0.5, Math.sin(elapsed * 2) * 3]
})
</script>

<template>
  <ThreeCanvas clear-color="#0a0c16" :camera-position="[0, 1.5, 8]">
    <Particles
      :position="[1.6, -2, 0]"
      :rate
      :emitting
      prewarm
      additive
      :life="[1.5, 2]"
      :velocity="[0, 6, 0]"
      :spread="0.9"
      :gravity="[0, -6, 0]"
      :size="0.05"
      :color="['white', '#5ec8ff', '#2a55ff']"
    />
    <Particles
      :position="[-1.6, -2, 0]"
      :rate="300"
      :emitting
      prewarm
      additive
      :life="[0.8, 1.6]"
      shape="disc"
      :extent="0.45"
      :velocity="[0, 0.6, 0]"
      :radial="-0.25"
      :gravity="[0, 1.6, 0]"
      :size="[0.3, 0.4, 0.05]"
      :color="['#ffd27a', '#ff6a1a', '#b01010']"
      :opacity="[0, 0.45, 0.3, 0]"
    />
    <Particles
      :position="comet"
      :rate="600"
      :emitting
      additive
      :life="1.2"
      :velocity="[0, 0, 0]"
      :size="[0.12, 0.01]"
      :color="['white', '#42b883']"
    />
    <Particles
      ref="firework"
      :position-y="1.6"
      :rate="0"
      additive
      :life="[1.2, 2.2]"
      :velocity="[0, 0, 0]"
      :radial="4"
      :spread="0.6"
      :drag="2"
      :gravity="[0, -1, 0]"
      :size="0.06"
      :color="['white', '#ff5fa8', '#a05fff']"
    />
    <OrbitControls />

    <div class="panel">
      <label>Fountain <input v-model.number="rate" type="range" max="50000" step="100" /></label>
      <label>Emitting <input v-model="emitting" type="checkbox" /></label>
      <button @click="firework?.burst(2000)">Firework</button>
    </div>
  </ThreeCanvas>
</template>
