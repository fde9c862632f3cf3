<!-- Only type-checked. One mistake to a directive: a directive with no error below it is an error itself. -->
<script setup lang="ts">
// @ts-expect-error A number is no source.
useGLTF(1)
// @ts-expect-error The library's composable takes a name.
useDioramaObject(1)
// @ts-expect-error The module's options are typed.
const config: Parameters<typeof import('nuxt/config').defineNuxtConfig>[0] = { diorama: { prefix: 1 } }
</script>

<template>
  <!-- @vue-expect-error -->
  <Viewer :src="1" :alt="String(config)" />
  <!-- @vue-expect-error -->
  <PixiSprite alpha="faint" />
</template>
