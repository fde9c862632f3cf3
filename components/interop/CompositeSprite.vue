<!-- In a Pixi scene: a sprite that shows a live 3D scene. -->
<script setup lang="ts">
import type { Sprite } from 'pixi.js'
import type { VNode } from 'vue'
import { type CompositeSpriteProps, useCompositeSprite } from '../../composables/interop/useCompositeSprite'
import type { ThreeCanvasEmits } from '../../composables/three/canvas/ThreeCanvasProps'
import { PixiPrimitive } from '../pixi/objects/PixiPrimitive'
import type { PixiProps } from '../pixi/objects/PixiProps'

type SpriteProps = Omit<PixiProps<Sprite>, 'width' | 'height' | 'texture' | 'onError'>
interface Props extends CompositeSpriteProps, /* @vue-ignore */ SpriteProps {}

defineOptions({ inheritAttrs: false })
const props = withDefaults(defineProps<Props>(), { shadows: undefined })
defineEmits<Omit<ThreeCanvasEmits, 'pointer-missed'>>()
defineSlots<{
  /** The 3D scene. Pixi filters and a mask in it go to the sprite. */
  default?: () => VNode[]
}>()

const composite = useCompositeSprite(props)
const { scene, camera, renderer, size, invalidate, render } = composite?.three ?? {}
defineExpose({
  /** The Pixi sprite. */
  object: composite?.sprite,
  /** The active 3D scene. */
  scene,
  /** The active 3D camera. */
  camera,
  /** The three renderer. */
  renderer,
  /** The size of the 3D picture. */
  size,
  /** Asks for the 3D scene to be drawn again. */
  invalidate,
  /** Draws the 3D scene, also in `manual` mode. */
  render,
})
</script>

<template>
  <PixiPrimitive v-if="composite" :object="composite.sprite" v-bind="$attrs"><slot /></PixiPrimitive>
</template>
