<!-- In a `QuickComposer`: a halftone pattern, as in print. -->
<script setup lang="ts">
import { DotScreenShader } from 'three/addons/shaders/DotScreenShader.js'
import { type EffectEmits, type EffectProps, useEffect } from '../../../composables/three/effects/useEffect'
import { useThree } from '../../../composables/three/canvas/useThree'

const props = withDefaults(
  defineProps<
    EffectProps & {
      /** How fine the dots are. At 1 they repeat every 6.3 CSS pixels. @default 1 */
      scale?: number
      /** The turn of their grid, in radians. @default 1.57 */
      angle?: number
    }
  >(),
  { enabled: true },
)
defineEmits<EffectEmits>()

const { size } = useThree()
const { object } = useEffect('dotScreen', props, () => ({
  shader: DotScreenShader,
  uniforms: { scale: props.scale, angle: props.angle, tSize: [size.value.width, size.value.height] },
}))
defineExpose({
  /** The pass. */
  object,
})
</script>

<template>
  <slot v-if="false" />
</template>
