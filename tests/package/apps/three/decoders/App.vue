<script setup lang="ts">
import { Model, ThreeCanvas } from 'vue-diorama'

const base = import.meta.env.BASE_URL
</script>

<template>
  <ThreeCanvas v-for="name in ['draco', 'ktx2']" :key="name" :class="name" tone-mapping="none">
    <Model :src="`${base}${name}.glb`" :size="2" />
  </ThreeCanvas>
</template>
