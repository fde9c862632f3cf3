<!-- In a `QuickComposer`: mirrors the picture about its centre, as a kaleidoscope does. -->
<script setup lang="ts">
import { KaleidoShader } from 'three/addons/shaders/KaleidoShader.js'
import { type EffectEmits, type EffectProps, useEffect } from '../../../composables/three/effects/useEffect'

const props = withDefaults(
  defineProps<
    EffectProps & {
      /** How many mirrored sectors there are. @default 6 */
      sides?: number
      /** Their turn, in radians. @default 0 */
      angle?: number
    }
  >(),
  { enabled: true },
)
defineEmits<EffectEmits>()

const { object } = useEffect('kaleido', props, () => ({
  shader: KaleidoShader,
  uniforms: { sides: props.sides, angle: props.angle },
}))
defineExpose({
  /** The pass. */
  object,
})
</script>

<template>
  <slot v-if="false" />
</template>
