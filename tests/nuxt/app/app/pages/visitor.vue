<!-- Leaves all the traces that a request can, and prints what it finds of any request's. -->
<script setup lang="ts">
import { assetCache, scheduler } from 'vue-diorama'

const name = String(useRoute().query.name)
const { scene } = useThree()
scene.value.name += name
const camera = usePixiCamera()
camera.zoom.value *= 2
useRenderLoop(() => {})
const { pending } = useLoadingProgress()
await Promise.all([
  useGLTF(`/${name}.glb`),
  usePixiAsset(`/${name}.png`),
  new Promise(resolve => setTimeout(resolve, 20)),
])

const found = [
  scene.value.name,
  camera.zoom.value,
  pending.value,
  scheduler.tasks.length,
  scheduler.isRunning,
  assetCache.size,
]
</script>

<template>
  <main>
    <output>{{ found.join(' ') }}</output>
    <ThreeCanvas />
    <Viewer :src="`/${name}.glb`" :alt="name" />
  </main>
</template>
