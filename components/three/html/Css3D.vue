<!-- DOM content with a full 3D transform. Meshes do not cover it. -->
<script setup lang="ts">
import type { Group } from 'three'
import { computed, shallowRef, type StyleValue, useTemplateRef, type VNode } from 'vue'
import { scopeAttributes } from '../../../composables/three/html/scopeAttributes'
import { watchChecked } from '../../../composables/shared/props/watchChecked'
import { useCss3D } from '../../../composables/three/html/useCss3D'
import { useRequiredCanvas } from '../../../composables/three/canvas/useRequiredCanvas'
import type { DioramaError } from '../../../src/core/shared/errors/DioramaError'
import { expectPositive } from '../../../src/core/shared/errors/validation'
import { ThreeGroup } from '../objects/objects'
import { ThreePrimitive } from '../objects/ThreePrimitive'
import type { GroupProps } from '../objects/ThreeProps'

// The group's props fall through to it.
interface Props extends /* @vue-ignore */ GroupProps {
  /** How many CSS pixels of content span one world unit. @default 100 */
  pixelsPerUnit?: number
  /** Keeps it facing the camera. @default false */
  billboard?: boolean
  /** For its element, as are `class` and `style`. */
  id?: string
}

const props = defineProps<Props>()
defineEmits<{
  /** Gets this component's errors, in place of the canvas. */
  error: [error: DioramaError]
}>()
defineSlots<{
  /** The DOM content. */
  default?: () => VNode[]
}>()

const { context, parent, report } = useRequiredCanvas('Css3D')
const content = parent && useCss3D(context, () => props.billboard)
const scale = shallowRef(0.01)
watchChecked(
  () => props.pixelsPerUnit,
  value => {
    scale.value = 1 / expectPositive('pixelsPerUnit', value ?? 100)
  },
  report,
)
const group = useTemplateRef<{ object: Group }>('group')
const scope = scopeAttributes()
defineExpose({
  /** The group that carries the content. */
  object: computed(() => group.value?.object),
})
</script>

<template>
  <ThreeGroup v-if="content" ref="group">
    <ThreePrimitive :object="content.object.value" :scale />
    <Teleport :to="content.container">
      <div :id :class="$attrs.class" :style="$attrs.style as StyleValue" v-bind="scope"><slot /></div>
    </Teleport>
  </ThreeGroup>
</template>
