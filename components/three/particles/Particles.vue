<!-- An emitter whose particles exist only in the vertex shader. -->
<script setup lang="ts">
import type { Points } from 'three'
import { type ParticlesProps, useParticles } from '../../../composables/three/particles/useParticles'
import type { DioramaError } from '../../../src/core/shared/errors/DioramaError'
import { ThreePrimitive } from '../objects/ThreePrimitive'
import type { GroupProps } from '../objects/ThreeProps'

// The object's props fall through to it.
interface Props extends ParticlesProps, /* @vue-ignore */ GroupProps {}

const props = withDefaults(defineProps<Props>(), { emitting: true })
const emit = defineEmits<{
  /** The last particle has died, and no more are being born. */
  done: []
  /** Gets this component's errors, in place of the canvas. */
  error: [error: DioramaError]
}>()

const { object, parent, burst, clear } = useParticles(props, () => emit('done'))
defineExpose({
  /** The points that draw the particles. */
  object: object as Points,
  /** Emits this many at once. */
  burst,
  /** Removes those in flight. */
  clear,
})
</script>

<template>
  <ThreePrimitive v-if="parent" :object />
</template>
