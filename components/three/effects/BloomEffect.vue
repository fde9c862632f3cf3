<!-- In a `QuickComposer`: makes bright things glow. -->
<script setup lang="ts">
import { type EffectEmits, type EffectProps, useEffect } from '../../../composables/three/effects/useEffect'
import { BloomPass } from '../../../src/core/three/effects/BloomPass'

const props = withDefaults(
  defineProps<
    EffectProps & {
      /** How bright the glow is. @default 0.5 */
      strength?: number
      /** How far it reaches, from 0 to 1. @default 0.4 */
      radius?: number
      /** The brightness from which things glow. Values from 1 need the composer's `hdr`. @default 0.8 */
      threshold?: number
    }
  >(),
  { enabled: true },
)
defineEmits<EffectEmits>()

const { object } = useEffect(
  'bloom',
  props,
  () => ({ uniforms: { strength: props.strength, radius: props.radius, threshold: props.threshold } }),
  new BloomPass(),
)
defineExpose({
  /** The pass. */
  object,
})
</script>

<template>
  <slot v-if="false" />
</template>
