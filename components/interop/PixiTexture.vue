<!-- In a three material: a texture that shows live Pixi children. -->
<script setup lang="ts">
import type { Texture } from 'three'
import { useTemplateRef, type VNode } from 'vue'
import { type PixiTextureProps, usePixiTexture } from '../../composables/interop/usePixiTexture'
import type { DioramaError } from '../../src/core/shared/errors/DioramaError'
import { ThreePrimitive } from '../three/objects/ThreePrimitive'
import type { ThreeProps } from '../three/objects/ThreeProps'

type TextureProps = Pick<
  ThreeProps<Texture>,
  'offset' | 'repeat' | 'center' | 'rotation' | 'wrapS' | 'wrapT' | 'anisotropy' | 'magFilter' | 'channel'
>
interface Props extends PixiTextureProps, /* @vue-ignore */ TextureProps {}

defineOptions({ inheritAttrs: false })
const props = withDefaults(defineProps<Props>(), { attach: undefined })
defineEmits<{
  /** Gets this component's errors, in place of the canvas. */
  error: [error: DioramaError]
}>()
defineSlots<{
  /** Pixi components, from the texture's top-left corner. They mount once Pixi has started. */
  default?: () => VNode[]
}>()

const { state, texture, slot, isInCanvas } = usePixiTexture(useTemplateRef<HTMLElement>('element'), props)
const nowhere = (): void => {}
defineExpose({
  ...state,
  /** The three texture. It is the same object for as long as the component lives. */
  object: texture,
})
</script>

<template>
  <ThreePrimitive v-if="isInCanvas" :object="texture" :attach="(attach ?? slot) || nowhere" v-bind="$attrs" />
  <div ref="element" style="display: contents"><slot v-if="state.scene.value" /></div>
</template>
