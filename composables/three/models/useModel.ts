import type { AnimationClip, Camera, Material, Mesh, Object3D } from 'three'
import { computed, type MaybeRefOrGetter, type Ref, toValue, watch } from 'vue'
import type { ModelSource } from '../../../src/core/shared/assets/AssetSource'
import type { LoadedModel } from '../../../src/core/three/models/LoadedModel'
import type { ModelFormat, ModelLoadOptions } from '../../../src/core/shared/assets/LoadOptions'
import type { AssetKind } from '../../../src/core/shared/assets/AssetKind'
import type { DioramaError } from '../../../src/core/shared/errors/DioramaError'
import { ModelCopy } from '../../../src/core/three/models/ModelCopy'
import { ModelShadows } from '../../../src/core/three/models/ModelShadows'
import { useReporter } from '../../shared/errors/reporting'
import { type RequestOptions, toLoadOptions } from '../../shared/assets/RequestOptions'
import { type AssetState, type Awaitable, useAsset } from '../../shared/assets/useAsset'
import { useInvalidate } from '../../shared/loop/useInvalidate'

export type ModelKind = AssetKind<ModelSource, ModelLoadOptions, LoadedModel>

/** A node of a model. Those that draw have a geometry and a material. */
export type ModelNode = Object3D & Partial<Pick<Mesh, 'geometry' | 'material'>>

/** Options of `useGLTF`. */
export interface UseGLTFOptions extends RequestOptions {
  /** Which of the file's scenes, by name or index. @default the file's default scene */
  scene?: MaybeRefOrGetter<string | number | undefined>
  /** The name of a material variant. @default the file's own materials */
  variant?: MaybeRefOrGetter<string | null | undefined>
  /** For every mesh. @default as in the file, which is usually false */
  castShadow?: MaybeRefOrGetter<boolean | undefined>
  /** For every mesh. @default as in the file, which is usually false */
  receiveShadow?: MaybeRefOrGetter<boolean | undefined>
}

/** Options of `useModelLoader`. */
export interface UseModelLoaderOptions extends UseGLTFOptions {
  /** Skips detection. @default detected from the content, then from the name */
  format?: MaybeRefOrGetter<ModelFormat | undefined>
}

/** What `useGLTF` and `useModelLoader` return. */
export interface UseModelReturn extends AssetState {
  /** This user's own copy: its nodes, skeletons and materials are shared with no one. Null until loaded. */
  model: Readonly<Ref<Object3D | null>>
  /** The model's nodes by name. */
  nodes: Readonly<Ref<Record<string, ModelNode>>>
  /** The model's materials by name. */
  materials: Readonly<Ref<Record<string, Material>>>
  /** The model's clips, for `useAnimations`. */
  animations: Readonly<Ref<AnimationClip[]>>
  /** The model's cameras, for a canvas's `camera` prop. */
  cameras: Readonly<Ref<Camera[]>>
  /** The names of the file's scenes. */
  scenes: Readonly<Ref<string[]>>
  /** The names of the material variants. */
  variants: Readonly<Ref<string[]>>
  /** What was missing, such as a texture, though the model shows. */
  warnings: Readonly<Ref<DioramaError[]>>
}

export interface ModelUse {
  copy: Readonly<Ref<ModelCopy | null>>
  result: UseModelReturn
  awaitable: Awaitable<UseModelReturn>
}

/** Loads a model in one way or another, and keeps a copy of it for the caller. */
export function useModel(
  kind: ModelKind,
  source: MaybeRefOrGetter<ModelSource | null | undefined>,
  options: UseModelLoaderOptions,
): ModelUse {
  const invalidate = useInvalidate()
  const report = useReporter()
  const {
    data: copy,
    state,
    awaitable,
  } = useAsset({
    kind,
    source,
    options: () => ({ ...toLoadOptions(options), format: toValue(options.format) }),
    version: () => toValue(options.scene),
    adopt: (loaded, disposables) => new ModelCopy(loaded, toValue(options.scene), disposables),
  })

  function applyVariant(): void {
    try {
      // While another model loads, the name may be meant for that one.
      if (!state.isLoading.value) copy.value?.setVariant(toValue(options.variant))
      invalidate()
    } catch (error) {
      report(error as DioramaError)
    }
  }
  watch(state.isLoading, applyVariant, { flush: 'sync' })
  watch(() => toValue(options.variant), applyVariant, { flush: 'post' })

  const shadows = computed(() => copy.value && new ModelShadows(copy.value.root))
  for (const flag of ['castShadow', 'receiveShadow'] as const) {
    watch(
      [shadows, () => toValue(options[flag])],
      ([current, value]) => {
        current?.set(flag, value)
        invalidate()
      },
      { flush: 'sync', immediate: true },
    )
  }

  const part = <T>(pick: (copy: ModelCopy) => T, empty: T): Readonly<Ref<T>> =>
    computed(() => (copy.value ? pick(copy.value) : empty))
  const result: UseModelReturn = {
    ...state,
    model: part<Object3D | null>(({ root }) => root, null),
    nodes: part(({ nodes }) => nodes, {}),
    materials: part(({ materials }) => materials, {}),
    animations: part(({ animations }) => animations, []),
    cameras: part(({ cameras }) => cameras, []),
    scenes: part(({ loaded }) => loaded.scenes.map(({ name }) => name), []),
    variants: part(({ loaded }) => [...loaded.variants], []),
    warnings: part(({ loaded }) => [...loaded.warnings], []),
  }
  return { copy, result, awaitable: awaitable(result) }
}
