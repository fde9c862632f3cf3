<!-- In a material: a texture that shows one frame of a sprite sheet, or plays one of its animations. -->
<script setup lang="ts">
import { toRefs, watch } from 'vue'
import type { SheetPlayback } from '../../../composables/three/sprites/useSheetPlayback'
import { type SheetLayout, useSpriteSheet } from '../../../composables/three/sprites/useSpriteSheet'
import { useRequiredCanvas } from '../../../composables/three/canvas/useRequiredCanvas'
import type { ModelSource } from '../../../src/core/shared/assets/AssetSource'
import type { SheetFrame } from '../../../src/core/three/sprites/SheetFrame'
import type { DioramaError } from '../../../src/core/shared/errors/DioramaError'
import { ThreePrimitive } from '../objects/ThreePrimitive'

const props = withDefaults(
  defineProps<
    SheetLayout &
      SheetPlayback & {
        /** The sheet's JSON, its files together, or an image to cut by `columns` and `rows`. */
        src: ModelSource | null | undefined
        /** The material's property to set. @default 'map' */
        attach?: string
      }
  >(),
  { loop: true },
)
const emit = defineEmits<{
  /** The sheet is ready. */
  load: [sheet: { frames: readonly SheetFrame[]; animations: readonly string[] }]
  /** An animation that does not loop has ended. */
  end: []
  /** Gets this component's errors, in place of the canvas. */
  error: [error: DioramaError]
}>()

const { parent } = useRequiredCanvas('SpriteSheet')
const sheet = useSpriteSheet(() => props.src, { ...toRefs(props), onEnd: () => emit('end') })
const { texture, frame: current, frames, animations, restart } = sheet
watch(texture, loaded => loaded && emit('load', { frames: frames.value, animations: animations.value }))
defineExpose({
  /** The texture. Null until loaded. */
  object: texture,
  /** The frame that shows now. */
  current,
  /** All frames of the sheet. */
  frames,
  /** The names of the sheet's animations. */
  animations,
  /** Plays the animation from its start. */
  restart,
})
</script>

<template>
  <ThreePrimitive v-if="parent" :object="texture" :attach />
</template>
