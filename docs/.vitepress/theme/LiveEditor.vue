<script setup>
import { withBase } from 'vitepress'
import { onMounted, ref } from 'vue'

// The server does not know which example the address names.
const src = ref()
onMounted(() => {
  src.value = withBase(`/live/editor.html${location.search}`)
})
</script>

<template>
  <iframe v-if="src" :src title="Editor" allow="fullscreen; xr-spatial-tracking" />
</template>

<style scoped>
iframe {
  display: block;
  width: 100%;
  height: calc(100dvh - var(--vp-nav-height));
  border: 0;
  background: #1a1a1a;
}
</style>
