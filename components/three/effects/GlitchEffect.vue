<!-- In a `QuickComposer`: bursts of digital noise. It flashes. -->
<script setup lang="ts">
import { GlitchPass } from 'three/addons/postprocessing/GlitchPass.js'
import { type EffectEmits, type EffectProps, useEffect } from '../../../composables/three/effects/useEffect'

const props = withDefaults(
  defineProps<
    EffectProps & {
      /** Glitches all the time, and not in bursts. It flashes. @default false */
      wild?: boolean
    }
  >(),
  { enabled: true },
)
defineEmits<EffectEmits>()

const { object } = useEffect('glitch', props, () => ({ uniforms: { goWild: props.wild } }), new GlitchPass())
defineExpose({
  /** The pass. */
  object,
})
</script>

<template>
  <slot v-if="false" />
</template>
