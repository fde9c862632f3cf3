<script setup>
import { PixiCanvas, PixiContainer, PixiSprite } from 'vue-diorama/pixi'

defineProps({ items: Array, texture: Object, state: Object })
</script>

<template>
  <PixiCanvas ref="root" render-mode="manual" clear-color="black" :renderer-options="{ antialias: false }">
    <PixiContainer v-if="state.isShown">
      <PixiSprite v-for="item in items" :key="item.id" :x="item.x + state.shift" :y="item.y" :texture="texture" />
    </PixiContainer>
  </PixiCanvas>
</template>
