<!-- In a `QuickComposer`: moves the red and blue channels apart. -->
<script setup lang="ts">
import { RGBShiftShader } from 'three/addons/shaders/RGBShiftShader.js'
import { type EffectEmits, type EffectProps, useEffect } from '../../../composables/three/effects/useEffect'

const props = withDefaults(
  defineProps<
    EffectProps & {
      /** How far red and blue move, as a share of the picture. @default 0.005 */
      amount?: number
      /** Their direction, in radians. @default 0 */
      angle?: number
    }
  >(),
  { enabled: true },
)
defineEmits<EffectEmits>()

const { object } = useEffect('rgbShift', props, () => ({
  shader: RGBShiftShader,
  uniforms: { amount: props.amount, angle: props.angle },
}))
defineExpose({
  /** The pass. */
  object,
})
</script>

<template>
  <slot v-if="false" />
</template>
