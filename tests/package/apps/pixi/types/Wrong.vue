<!-- One mistake to a directive: a directive with no error below it is an error itself. -->
<script setup lang="ts">
import { useTemplateRef } from 'vue'
import { moveTo } from 'vue-diorama/actions'
import { PixiCanvas, PixiSprite, usePixiAsset } from 'vue-diorama/pixi'

const sprite = useTemplateRef('sprite')
// @ts-expect-error A sprite is no Graphics.
sprite.value?.object.circle(0, 0, 1)
// @ts-expect-error A texture is no sheet.
console.log(usePixiAsset('/a.png').texture.value?.animations)
// @ts-expect-error A place is numbers.
moveTo({ x: 'left', y: 0 }, 1)
</script>

<template>
  <PixiSprite ref="sprite" />
  <!-- @vue-expect-error -->
  <PixiCanvas render-mode="sometimes" />
  <!-- @vue-expect-error -->
  <PixiSprite alpha="faint" />
</template>
