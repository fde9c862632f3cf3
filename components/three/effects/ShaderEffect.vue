<!-- In a `QuickComposer`: an effect made of your own shader. -->
<script setup lang="ts">
import { type EffectEmits, type EffectProps, useEffect } from '../../../composables/three/effects/useEffect'
import { COPY_FRAGMENT } from '../../../src/core/three/effects/copyFragment'
import type { ShaderObject } from '../../../src/core/three/shaders/ScreenShader'
import type { UniformValues } from '../../../src/core/three/shaders/UniformTable'

const props = withDefaults(
  defineProps<
    EffectProps & {
      /** A shader object, such as one from `three/addons/shaders`. */
      shader?: ShaderObject
      /** GLSL that reads the picture from `tDiffuse` at `vUv`. @default the shader object's, else a copy */
      fragmentShader?: string
      /** @default the shader object's, else one that passes on `vUv` */
      vertexShader?: string
      /** Values for its uniforms. One for `time` or `resolution` takes the place of the feed. */
      uniforms?: UniformValues
      /** Whether it keeps the canvas drawing. @default whether it has a `time` uniform that you do not set */
      animated?: boolean
    }
  >(),
  { enabled: true, animated: undefined },
)
defineEmits<EffectEmits>()

const { object } = useEffect('shader', props, () => ({
  name: props.name ?? props.shader?.name ?? 'shader',
  shader: {
    ...props.shader,
    vertexShader: props.vertexShader ?? props.shader?.vertexShader,
    fragmentShader: props.fragmentShader ?? (props.shader ? props.shader.fragmentShader : COPY_FRAGMENT),
  },
  uniforms: props.uniforms,
  animated: props.animated,
}))
defineExpose({
  /** The pass. */
  object,
})
</script>

<template>
  <slot v-if="false" />
</template>
