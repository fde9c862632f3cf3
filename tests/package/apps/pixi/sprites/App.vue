<script setup lang="ts">
import { useTemplateRef, watch } from 'vue'
import { moveTo, useActions } from 'vue-diorama/actions'
import { PixiCanvas, PixiSprite, usePixiAsset } from 'vue-diorama/pixi'

const { texture } = usePixiAsset(`${import.meta.env.BASE_URL}blue.png`)
const sprite = useTemplateRef('sprite')
const { run } = useActions()

// It starts outside the canvas, so only the action can bring it into the picture.
watch(sprite, mounted => mounted && run(mounted.object, moveTo({ x: 20, y: 20 }, 0.1)))
</script>

<template>
  <PixiCanvas class="sprite">
    <PixiSprite ref="sprite" :texture :x="-100" :scale="4" />
  </PixiCanvas>
</template>
