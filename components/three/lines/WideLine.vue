<!-- A line of any width, solid or dashed. -->
<script setup lang="ts">
import type { Line2 } from 'three/addons/lines/Line2.js'
import { useOwnObject } from '../../../composables/three/objects/useOwnObject'
import { useRefresh } from '../../../composables/three/objects/useRefresh'
import { WideLineMesh } from '../../../src/core/three/lines/WideLineMesh'
import type { LineLook, LinePath } from '../../../src/core/three/lines/WideLineOptions'
import type { DioramaError } from '../../../src/core/shared/errors/DioramaError'
import { ThreePrimitive } from '../objects/ThreePrimitive'
import type { GroupProps } from '../objects/ThreeProps'

// The object's props fall through to it.
interface Props extends LinePath, LineLook, /* @vue-ignore */ GroupProps {}

const props = withDefaults(defineProps<Props>(), { depthTest: true })
defineEmits<{
  /** Gets this component's errors, in place of the canvas. */
  error: [error: DioramaError]
}>()

const own = useOwnObject('WideLine', new WideLineMesh())
const { object, parent } = own
const update = useRefresh(own, () => object.setPath(props))
useRefresh(own, () => object.setLook(props))
defineExpose({
  /** three's `Line2`. */
  object: object as Line2,
  /** Reads the points and colours again now, after you changed them in place. */
  update,
})
</script>

<template>
  <ThreePrimitive v-if="parent" :object />
</template>
