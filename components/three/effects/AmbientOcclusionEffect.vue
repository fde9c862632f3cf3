<!-- In a `QuickComposer`: darkens creases, and places where objects meet. -->
<script setup lang="ts">
import { type EffectEmits, type EffectProps, useEffect } from '../../../composables/three/effects/useEffect'
import { AmbientOcclusionPass } from '../../../src/core/three/effects/AmbientOcclusionPass'

const props = withDefaults(
  defineProps<
    EffectProps & {
      /** How dark creases get. @default 1 */
      intensity?: number
      /** How far a surface shades another, in world units. @default 0.5 */
      radius?: number
      /** The gap in depth beyond which it shades nothing, in world units. @default 1 */
      thickness?: number
    }
  >(),
  { enabled: true },
)
defineEmits<EffectEmits>()

const { object } = useEffect(
  'ambientOcclusion',
  props,
  () => ({
    uniforms: { intensity: props.intensity, radius: props.radius, thickness: props.thickness },
  }),
  new AmbientOcclusionPass(),
)
defineExpose({
  /** The pass. */
  object,
})
</script>

<template>
  <slot v-if="false" />
</template>
