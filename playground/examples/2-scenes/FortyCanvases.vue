<script setup lang="ts">
import {
  OrbitControls,
  ThreeCanvas,
  ThreeDirectionalLight,
  ThreeHemisphereLight,
  ThreeMesh,
  ThreeMeshStandardMaterial,
  ThreeTorusKnotGeometry,
} from 'vue-diorama'
</script>

<template>
  <!-- The first six have a WebGL context each; the rest share one. Each can be dragged, and all sleep. -->
  <div class="grid">
    <ThreeCanvas
      v-for="i in 40"
      :key="i"
      :clear-color="`hsl(${i * 9}, 28%, 17%)`"
      :fov="45"
      style="border-radius: 10px"
    >
      <ThreeHemisphereLight />
      <ThreeDirectionalLight :position="[2, 4, 3]" :intensity="2" />
      <ThreeMesh>
        <ThreeTorusKnotGeometry :args="[0.9, 0.2, 128, 12, 1 + (i % 3), 2 + (i % 5)]" />
        <ThreeMeshStandardMaterial :color="`hsl(${i * 9}, 75%, 62%)`" :roughness="0.35" />
      </ThreeMesh>
      <OrbitControls :enable-zoom="false" />
    </ThreeCanvas>
  </div>
</template>

<style scoped>
.grid {
  display: grid;
  grid-template: repeat(5, 1fr) / repeat(8, 1fr);
  gap: 8px;
  height: 100%;
  padding: 8px;
  box-sizing: border-box;
}
</style>
