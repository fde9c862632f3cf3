<script setup lang="ts">
import type { Sprite } from 'pixi.js'
import type { VNode } from 'vue'
import { type CompositeSpriteProps, useCompositeSprite } from '../../composables/interop/useCompositeSprite'
import type { ThreeCanvasEmits } from '../../composables/three/ThreeCanvasProps'
import { PixiPrimitive } from '../pixi/PixiPrimitive'
import type { PixiProps } from '../pixi/PixiProps'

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
defineExpose({ object: composite?.sprite, scene, camera, renderer, size, invalidate, render })
</script>

<template>
  <PixiPrimitive v-if="composite" :object="composite.sprite" v-bind="$attrs"><slot /></PixiPrimitive>
</template>
