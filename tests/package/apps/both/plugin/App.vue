<script setup lang="ts">
const base = import.meta.env.BASE_URL
</script>

<template>
  <ThreeCanvas class="draco" tone-mapping="none">
    <Model :src="`${base}draco.glb`" :size="2" />
    <PixiLayer>
      <PixiGraphics :draw="graphics => graphics.rect(0, 0, 30, 30).fill('blue')" />
    </PixiLayer>
  </ThreeCanvas>
  <ThreeCanvas class="ktx2" tone-mapping="none">
    <Model :src="`${base}ktx2.glb`" :size="2" />
  </ThreeCanvas>
</template>
