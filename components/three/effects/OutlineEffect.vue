<!-- In a `QuickComposer`: outlines the given objects. -->
<script setup lang="ts">
import { objectOfRef } from '../../../composables/three/objects/objectOfRef'
import { type EffectEmits, type EffectProps, useEffect } from '../../../composables/three/effects/useEffect'
import { type ObjectLike, toObject } from '../../../composables/three/objects/toObject'
import { SelectionOutlinePass } from '../../../src/core/three/effects/SelectionOutlinePass'
import type { ColorProp } from '../objects/ThreeProps'

const props = withDefaults(
  defineProps<
    EffectProps & {
      /** What to outline, with all that is in it: objects, template refs, or names in the scene. */
      objects?: ObjectLike | string | readonly (ObjectLike | string)[]
      /** @default 'white' */
      color?: ColorProp
      /** Where something else covers the object. @default '#333333' */
      hiddenColor?: ColorProp
      /** How solid the line is. @default 6 */
      strength?: number
      /** How wide it is, from 1 to 4. @default 1 */
      thickness?: number
      /** Adds a wider, soft line. @default 0 */
      glow?: number
    }
  >(),
  { enabled: true },
)
defineEmits<EffectEmits>()

const pass = new SelectionOutlinePass()
const { object, follow } = useEffect(
  'outline',
  props,
  () => ({
    uniforms: {
      color: props.color,
      hiddenColor: props.hiddenColor,
      strength: props.strength,
      thickness: props.thickness,
      glow: props.glow,
    },
  }),
  pass,
)
follow(
  () => [props.objects].flat().map(objectOfRef),
  items => {
    pass.targets = items.flatMap(item =>
      typeof item === 'string' ? item : (toObject((item || null) as ObjectLike) ?? []),
    )
  },
)
defineExpose({
  /** The pass. */
  object,
})
</script>

<template>
  <slot v-if="false" />
</template>
