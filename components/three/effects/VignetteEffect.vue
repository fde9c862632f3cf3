<!-- In a `QuickComposer`: darkens the corners. -->
<script setup lang="ts">
import { VignetteShader } from 'three/addons/shaders/VignetteShader.js'
import { type EffectEmits, type EffectProps, useEffect } from '../../../composables/three/effects/useEffect'

const props = withDefaults(
  defineProps<
    EffectProps & {
      /** How far in the shade reaches. @default 1 */
      offset?: number
      /** How dark it is: 0 is white, 1 black. @default 1 */
      darkness?: number
    }
  >(),
  { enabled: true },
)
defineEmits<EffectEmits>()

const { object } = useEffect('vignette', props, () => ({
  shader: VignetteShader,
  uniforms: { offset: props.offset, darkness: props.darkness },
}))
defineExpose({
  /** The pass. */
  object,
})
</script>

<template>
  <slot v-if="false" />
</template>
