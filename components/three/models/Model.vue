<!-- Loads a model file of any supported format, and shows it. -->
<script setup lang="ts">
import type { Group, Material, Object3D } from 'three'
import { computed, useTemplateRef, type VNode } from 'vue'
import { provideReporter } from '../../../composables/shared/errors/reporting'
import type { ModelSourceProps } from '../../../composables/three/models/ModelSourceProps'
import type { ModelNode } from '../../../composables/three/models/useModel'
import type { ModelEmits } from '../../../composables/three/models/useModelEvents'
import { type ModelLookProps, useModelLook } from '../../../composables/three/models/useModelLook'
import { useModelSource } from '../../../composables/three/models/useModelSource'
import { ThreeGroup } from '../objects/objects'
import { ThreePrimitive } from '../objects/ThreePrimitive'
import type { GroupProps } from '../objects/ThreeProps'

// The group's props fall through to it.
interface Props extends ModelSourceProps, ModelLookProps, /* @vue-ignore */ GroupProps {}

const props = withDefaults(defineProps<Props>(), {
  castShadow: undefined,
  receiveShadow: undefined,
  animationLoop: true,
})
defineEmits<ModelEmits>()
defineSlots<{
  /** Children of the model's group, once it has loaded. They are not scaled by `size`. */
  default?: (props: {
    model: Object3D
    nodes: Record<string, ModelNode>
    materials: Record<string, Material>
  }) => VNode[]
  /** Shown until then. */
  placeholder?: (props: { progress: number }) => VNode[]
}>()

const report = provideReporter()
const { copy, result, player } = useModelSource(
  props,
  report,
  () => true,
  () => props.animationPaused,
)
const { wrapper, bounds } = useModelLook(copy, props, report)
const { model, nodes, materials, progress } = result
const group = useTemplateRef<{ object: Group }>('group')

defineExpose({
  ...result,
  /** The group around the model, which takes `position` and the other object props. */
  object: computed(() => group.value?.object),
  /** The model's box in that group, after `size` and `center`. */
  bounds,
  /** Plays its clips, as `useAnimations` does. */
  player,
})
</script>

<template>
  <ThreeGroup ref="group">
    <ThreePrimitive :object="wrapper" />
    <slot v-if="model" :model :nodes :materials />
    <slot v-else name="placeholder" :progress />
  </ThreeGroup>
</template>
