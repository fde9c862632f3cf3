<script setup lang="ts">
const { model } = await useGLTF(`${useRuntimeConfig().app.baseURL}ktx2.glb`)
</script>

<template>
  <main>
    <ThreeCanvas class="shop" :width="120" :height="90">
      <ThreePrimitive v-if="model" :object="model" :scale="2" />
      <PixiLayer><PixiGraphics :draw="graphics => graphics.rect(0, 0, 30, 30).fill('blue')" /></PixiLayer>
    </ThreeCanvas>
    <NuxtPage />
  </main>
</template>
