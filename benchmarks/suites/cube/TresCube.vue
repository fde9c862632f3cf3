<script setup>
import { TresCanvas } from '@tresjs/core'
import { NoToneMapping } from 'three'
</script>

<template>
  <TresCanvas render-mode="on-demand" :tone-mapping="NoToneMapping">
    <TresPerspectiveCamera :position="[0, 0, 5]" :fov="50" />
    <TresDirectionalLight :position="[2, 4, 3]" :intensity="3" />
    <TresMesh :rotation="[0.5, 0.5, 0]">
      <TresBoxGeometry :args="[2, 2, 2]" />
      <TresMeshStandardMaterial color="#42b883" />
    </TresMesh>
  </TresCanvas>
</template>
