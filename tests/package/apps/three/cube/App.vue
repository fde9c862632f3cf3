<script setup lang="ts">
import { ThreeBoxGeometry, ThreeCanvas, ThreeDirectionalLight, ThreeMesh, ThreeMeshStandardMaterial } from 'vue-diorama'
</script>

<template>
  <ThreeCanvas>
    <ThreeDirectionalLight :position="[2, 4, 3]" :intensity="3" />
    <ThreeMesh :rotation="[0.5, 0.5, 0]">
      <ThreeBoxGeometry :args="[2, 2, 2]" />
      <ThreeMeshStandardMaterial color="#42b883" />
    </ThreeMesh>
  </ThreeCanvas>
</template>
