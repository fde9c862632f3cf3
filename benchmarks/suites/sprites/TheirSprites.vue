<script setup>
import { Application } from 'vue3-pixi'

defineProps({ items: Array, texture: Object, state: Object })
</script>

<template>
  <Application ref="root" :width="320" :height="240" :auto-start="false" :antialias="false">
    <container v-if="state.isShown">
      <sprite v-for="item in items" :key="item.id" :x="item.x + state.shift" :y="item.y" :texture="texture" />
    </container>
  </Application>
</template>
