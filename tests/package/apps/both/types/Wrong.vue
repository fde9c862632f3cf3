<!--
  The plugin's global components. One mistake to a directive: a directive with no error below it is an error itself.
-->
<script setup lang="ts">
import type { DioramaComponents } from 'vue-diorama'

const names: (keyof DioramaComponents<unknown, 'D'>)[] = ['DViewer']
// @ts-expect-error Every name has the prefix.
names.push('Viewer')
// @ts-expect-error Pixi's components come only with their entry.
names.push('DPixiSprite')
</script>

<template>
  <!-- @vue-expect-error -->
  <ThreeMesh position="left" />
  <!-- @vue-expect-error -->
  <Viewer :src="1" />
  <!-- @vue-expect-error -->
  <PixiSprite alpha="faint" />
  <!-- @vue-expect-error -->
  <DioramaError />
</template>
