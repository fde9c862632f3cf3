<script setup lang="ts">
const base = useRuntimeConfig().app.baseURL
const { texture } = usePixiAsset(`${base}blue.png`)
</script>

<template>
  <main>
    <Html lang="en-GB" />
    <Viewer
      class="viewer"
      :src="`${base}draco.glb`"
      :poster="`${base}blue.png`"
      alt="A red cube"
      :width="120"
      :height="90"
    >
      <DioramaHtml>Label</DioramaHtml>
    </Viewer>
    <PixiCanvas class="pixi" alt="A blue square" :poster="`${base}blue.png`" :width="100" :height="80">
      <PixiSprite :texture :position="[26, 16]" :scale="3" />
    </PixiCanvas>
  </main>
</template>
