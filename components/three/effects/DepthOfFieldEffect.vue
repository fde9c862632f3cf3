<!-- In a `QuickComposer`: blurs what is nearer or farther than the focus. -->
<script setup lang="ts">
import { Object3D, Vector3 } from 'three'
import { objectOfRef } from '../../../composables/three/objects/objectOfRef'
import { type EffectEmits, type EffectProps, useEffect } from '../../../composables/three/effects/useEffect'
import type { ObjectLike } from '../../../composables/three/objects/toObject'
import { DepthOfFieldPass } from '../../../src/core/three/effects/DepthOfFieldPass'
import { setMath } from '../../../src/core/three/objects/setMath'
import type { Vector3Prop } from '../objects/ThreeProps'

const props = withDefaults(
  defineProps<
    EffectProps & {
      /** The distance from the camera that is sharp. @default 5 */
      focus?: number
      /** An object, a template ref or a world point to keep sharp, in place of `focus`. */
      target?: ObjectLike | Vector3Prop
      /** How fast blur grows away from it. @default 0.003 */
      aperture?: number
      /** The most blur, as a share of the picture's width. @default 0.01 */
      maxBlur?: number
    }
  >(),
  { enabled: true },
)
defineEmits<EffectEmits>()

const pass = new DepthOfFieldPass()
const { object, follow } = useEffect(
  'depthOfField',
  props,
  () => ({ uniforms: { focus: props.focus, aperture: props.aperture, maxBlur: props.maxBlur } }),
  pass,
)
follow(
  () => objectOfRef(props.target),
  target => {
    if (target == null || target instanceof Object3D) return void (pass.target = target ?? undefined)
    const point = new Vector3()
    setMath(point, target, 'target')
    pass.target = point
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
