<!-- The scene's background and its image-based lighting. -->
<script setup lang="ts">
import type { Texture, Vector3Like } from 'three'
import { toRefs, watch } from 'vue'
import { useRequiredCanvas } from '../../../composables/three/canvas/useRequiredCanvas'
import { type SkyboxSource, useSkybox } from '../../../composables/three/environment/useSkybox'
import type { AssetLimits } from '../../../src/core/shared/assets/LoadOptions'
import type { DioramaError } from '../../../src/core/shared/errors/DioramaError'

const props = withDefaults(
  defineProps<{
    /** A preset's name, a panorama, six faces, their folder's URL, or a URL with `{face}` in it. @default 'studio' */
    src?: SkyboxSource | null
    /** Whether it is the scene's background. @default true */
    background?: boolean
    /** Whether it lights the scene. @default true */
    lighting?: boolean
    /** Blurs the background, from 0 to 1. @default 0 */
    blur?: number
    /** Scales the brightness of both. @default 1 */
    intensity?: number
    /** Radians about the vertical axis, or Euler angles. @default 0 */
    rotation?: number | readonly number[] | Vector3Like
    /** For the `sky` preset: the direction towards the sun. @default [1, 0.6, 1] */
    sunPosition?: readonly number[] | Vector3Like
    /** Request headers. They go only to the file's own origin. */
    headers?: Record<string, string>
    /** Whether cookies go to the file's own origin. @default 'same-origin' */
    credentials?: RequestCredentials
    /** Replaces some of the default limits. */
    limits?: Partial<AssetLimits>
  }>(),
  { src: 'studio', background: true, lighting: true },
)
const emit = defineEmits<{
  /** A texture is ready. */
  load: [texture: Texture]
  /** Gets this component's errors, in place of the canvas. */
  error: [error: DioramaError]
}>()

const { report } = useRequiredCanvas('Skybox')
const { texture, error, isLoading, progress, reload } = useSkybox(() => props.src, toRefs(props))
watch(texture, value => value && emit('load', value))
watch(error, value => value && report(value))
defineExpose({
  /** The texture. Null until loaded. */
  texture,
  /** Why the latest load failed, or null. */
  error,
  /** Whether a load is in flight. */
  isLoading,
  /** From 0 to 1. */
  progress,
  /** Loads the source again. */
  reload,
})
</script>

<template>
  <slot />
</template>
