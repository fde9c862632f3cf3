<!-- A model in a canvas of its own: framed, lit, and ready to orbit by pointer or keyboard. -->
<script setup lang="ts">
import type { Material, Object3D } from 'three'
import { computed, defineAsyncComponent, useId, useTemplateRef, type VNode } from 'vue'
import { canvasStyle } from '../../../composables/shared/canvas/canvasStyle'
import { hideBrokenPoster } from '../../../composables/shared/canvas/hideBrokenPoster'
import type { ModelNode } from '../../../composables/three/models/useModel'
import type { ModelEmits } from '../../../composables/three/models/useModelEvents'
import { useViewer } from '../../../composables/three/viewer/useViewer'
import type { ViewerLabels, ViewerProps } from '../../../composables/three/viewer/ViewerProps'
import type { DioramaError } from '../../../src/core/shared/errors/DioramaError'
import BoxHelper from '../bounds/BoxHelper.vue'
import ThreeCanvas from '../canvas/ThreeCanvas.vue'
import { ThreePrimitive } from '../objects/ThreePrimitive'
import { viewerStyles as styles } from './viewerStyles'

const ViewerXR = defineAsyncComponent(() => import('./ViewerXR.vue'))

const props = withDefaults(defineProps<ViewerProps>(), {
  animation: true,
  animationLoop: true,
  animationPaused: undefined,
  controls: true,
  toneMapping: 'neutral',
  fov: 30,
  selectable: undefined,
  selectionColor: '#ff9d1c',
  hoverColor: '#4c8df6',
})
defineEmits<
  ModelEmits & {
    /** A part was clicked; null when the selection is cleared. */
    select: [object: Object3D | null]
    /** For `v-model:selected`. */
    'update:selected': [object: Object3D | null]
  }
>()
defineSlots<{
  /** Scene components and DOM inside the canvas, in the model's own coordinates. */
  default?: (props: {
    model: Object3D | null
    nodes: Record<string, ModelNode>
    materials: Record<string, Material>
  }) => VNode[]
  /** Covers the Viewer until a model is drawn. */
  poster?: () => VNode[]
  /** Shown while a model loads. */
  progress?: (props: { progress: number }) => VNode[]
  /** Shown when the latest model failed, or there is no WebGL. */
  error?: (props: { error: DioramaError; reload: () => Promise<void> }) => VNode[]
}>()

const viewer = useViewer(useTemplateRef<HTMLElement>('root'), props)
const { isInAR, isNear, isRevealed, failure, shown, shadow } = viewer
const { model, nodes, materials, isLoading, progress, reload } = viewer.result
const { selected: selectedPart, hovered, listeners, canvasListeners, select } = viewer.selection
const helpId = useId()
const words = computed<ViewerLabels>(() => ({
  role: '3D viewer',
  help: 'Arrow keys orbit, plus and minus zoom, Home resets the view.',
  loading: 'Loading the 3D model',
  loaded: '3D model loaded',
  failed: 'The 3D model could not be shown',
  ...props.labels,
}))
// A whole URL would push the remedy out of a small Viewer.
const shortMessage = computed(() => failure.value?.message.replace(/"https?:\/\/[^"]*\/([^"/]+)"/g, '"$1"'))
const status = computed(() =>
  failure.value ? '' : isLoading.value ? words.value.loading : model.value ? words.value.loaded : '',
)

defineExpose({
  ...viewer.context.three,
  ...viewer.result,
  ...viewer.camera.moves,
  /** Plays the model's clips, as `useAnimations` does. */
  player: viewer.player,
})
</script>

<template>
  <div
    ref="root"
    role="group"
    :aria-label="alt || '3D model'"
    :aria-roledescription="words.role"
    :aria-describedby="controls ? helpId : undefined"
    :tabindex="controls ? 0 : undefined"
    :style="canvasStyle(width, height)"
    @keydown="viewer.camera.onKeydown"
    @keydown.esc.self="select(null)"
  >
    <ThreeCanvas
      v-if="isNear"
      :style="styles.cover"
      :dpr
      :fps
      :fov
      :theme
      :clear-color
      :context="context ?? (xr ? 'own' : undefined)"
      :tone-mapping
      :exposure
      v-bind="canvasListeners"
      @error="viewer.onCanvasError"
    >
      <ThreePrimitive :object="shown" v-bind="listeners" />
      <BoxHelper v-if="selectedPart" :target="selectedPart" :color="selectionColor" />
      <BoxHelper v-if="hovered" :target="hovered" :color="hoverColor" />
      <ThreePrimitive :object="shadow" />
      <ViewerXR v-if="xr && shown" :mode="xr" :box="viewer.camera.box.value" @presenting="isInAR = $event === 'ar'" />
      <slot :model :nodes :materials />
      <template #fallback><span /></template>
    </ThreeCanvas>
    <div v-if="!isRevealed && (poster || $slots.poster)" :style="styles.cover">
      <slot name="poster"
        ><img :key="poster" :src="poster" :alt="alt ?? ''" :loading :style="styles.poster" @error="hideBrokenPoster"
      /></slot>
    </div>
    <slot v-if="failure" name="error" :error="failure" :reload>
      <div aria-hidden="true" :style="styles.error">
        <strong>{{ words.failed }}</strong><br />{{ shortMessage }}
      </div>
    </slot>
    <slot v-else-if="isLoading" name="progress" :progress>
      <div
        role="progressbar"
        :aria-label="words.loading"
        :aria-valuenow="progress ? Math.round(progress * 100) : undefined"
        :style="styles.track"
      >
        <div :style="[styles.bar, { transform: `scaleX(${Math.max(progress, 0.03)})` }]" />
      </div>
    </slot>
    <span :id="helpId" hidden>{{ words.help }}</span>
    <span role="status" :style="styles.unseen">{{ status }}</span>
    <span role="alert" :style="styles.unseen">{{ failure ? `${words.failed}. ${failure.message}` : '' }}</span>
  </div>
</template>
