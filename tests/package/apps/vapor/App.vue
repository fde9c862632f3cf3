<script setup lang="ts" vapor>
import { ref } from 'vue'
import { Model, ThreeCanvas, ThreeMesh, ThreeMeshBasicMaterial, ThreePlaneGeometry, useRenderLoop } from 'vue-diorama'
import { PixiCanvas, PixiSprite, usePixiAsset } from 'vue-diorama/pixi'

const base = import.meta.env.BASE_URL
const { texture } = usePixiAsset(`${base}blue.png`)

// The square turns green in the first frame, so the picture shows that the loop runs and that props are followed.
const color = ref('blue')
const { pause } = useRenderLoop(() => {
  color.value = 'lime'
  pause()
})
</script>

<template>
  <ThreeCanvas class="three" tone-mapping="none">
    <Model :src="`${base}draco.glb`" :size="1.5" :position-x="-1" />
    <ThreeMesh :position-x="1">
      <ThreePlaneGeometry :args="[1.5, 1.5]" />
      <ThreeMeshBasicMaterial :color />
    </ThreeMesh>
  </ThreeCanvas>
  <PixiCanvas class="pixi">
    <PixiSprite :texture :scale="3" />
  </PixiCanvas>
</template>
