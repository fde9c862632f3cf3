<!-- Many copies of one geometry and material, in one draw call. -->
<script setup lang="ts" generic="Item extends InstanceItem">
import type { InstancedMesh } from 'three'
import type { VNode } from 'vue'
import {
  type InstanceListeners,
  type InstancesProps,
  useInstances,
} from '../../../composables/three/instances/useInstances'
import type { InstanceItem } from '../../../src/core/three/instances/InstanceItem'
import type { DioramaError } from '../../../src/core/shared/errors/DioramaError'
import { ThreePrimitive } from '../objects/ThreePrimitive'
import type { MeshProps } from '../objects/ThreeProps'

// The mesh's props fall through to it.
const props = defineProps<
  InstancesProps<Item> &
    /* @vue-ignore */ InstanceListeners<Item> &
    /* @vue-ignore */ Omit<MeshProps, 'onError' | 'count' | keyof InstanceListeners<Item>>
>()
defineEmits<{
  /** Gets this component's errors, in place of the canvas. */
  error: [error: DioramaError]
}>()
defineSlots<{
  /** The geometry and the material. */
  default?: () => VNode[]
}>()

const { object, parent, update, annotate } = useInstances<Item>(props)
defineExpose({
  /** The instanced mesh. */
  object: object as InstancedMesh,
  /** Reads the items or arrays again now, after you changed them in place. */
  update,
})
</script>

<template>
  <ThreePrimitive v-if="parent" :object v-bind="annotate($attrs)"><slot /></ThreePrimitive>
</template>
