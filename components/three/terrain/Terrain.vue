<!-- Ground of varying height in the XZ plane, centred on the origin. -->
<script setup lang="ts">
import type { Mesh } from 'three'
import { type VNode, watch } from 'vue'
import { type TerrainProps, useTerrain } from '../../../composables/three/terrain/useTerrain'
import type { DioramaError } from '../../../src/core/shared/errors/DioramaError'
import { ThreePrimitive } from '../objects/ThreePrimitive'
import type { ThreeProps } from '../objects/ThreeProps'

// The mesh's props fall through to it.
interface Props extends TerrainProps, /* @vue-ignore */ Omit<ThreeProps<Mesh>, 'onError' | 'geometry'> {}

const props = defineProps<Props>()
const emit = defineEmits<{
  /** The ground was built: once its image has loaded, and after each change. */
  build: [range: { min: number; max: number }]
  /** Gets this component's errors, in place of the canvas. */
  error: [error: DioramaError]
}>()
defineSlots<{
  /** A material in place of the default one, and things that stand on the ground. */
  default?: (props: { heightAt: typeof heightAt }) => VNode[]
}>()

const { object, parent, field, update } = useTerrain(props)
const heightAt = (x: number, z: number): number | undefined => field.value?.heightAt(x, z)
watch(field, built => built && emit('build', { min: built.min, max: built.max }), { immediate: true })
defineExpose({
  /** The mesh of the ground. */
  object,
  /**
   * The ground's height at a point, in the terrain's own units. Undefined beyond its edge and until it is built.
   * Reactive.
   */
  heightAt,
  /** Builds it again now, after a change that Vue cannot see. */
  update,
})
</script>

<template>
  <ThreePrimitive v-if="parent" :object><slot :height-at /></ThreePrimitive>
</template>
