<!-- One mistake to a directive: a directive with no error below it is an error itself. -->
<script setup lang="ts">
import { useTemplateRef } from 'vue'
import { blink, moveTo, rotateTo, skewTo, useActions } from 'vue-diorama/actions'
import { type DioramaPixiComponents, PixiCanvas, PixiContainer3D, PixiSprite, usePixiAsset } from 'vue-diorama/pixi'

const sprite = useTemplateRef('sprite')
// @ts-expect-error A sprite is no Graphics.
sprite.value?.object.circle(0, 0, 1)
// @ts-expect-error A texture is no sheet.
console.log(usePixiAsset('/a.png').texture.value?.animations)
// @ts-expect-error A place is numbers.
moveTo({ x: 'left', y: 0 }, 1)

const { run } = useActions()
const moves = [skewTo({ x: 1 }, 1), blink(2, 1)]
for (const move of moves) run(sprite, move)
// @ts-expect-error This state cannot do every one of them.
for (const move of moves) run({ visible: true }, move)
const flip = rotateTo({ y: Math.PI }, 1)

const registered: (keyof DioramaPixiComponents)[] = ['PixiSprite']
// @ts-expect-error It registers no 3D component.
registered.push('Viewer')
</script>

<template>
  <PixiSprite ref="sprite" />
  <!-- @vue-expect-error -->
  <PixiCanvas render-mode="sometimes" />
  <!-- @vue-expect-error -->
  <PixiSprite alpha="faint" />
  <PixiContainer3D @click="run($event.currentTarget, flip)" />
  <!-- @vue-expect-error -->
  <PixiSprite @click="run($event.currentTarget, flip)" />
</template>
