import { useMediaQuery } from '@vueuse/core'
import type { Object3D } from 'three'
import { computed, onScopeDispose, type Ref, shallowRef, watch } from 'vue'
import { sourceKey } from '../../../src/core/shared/assets/sourceKey'
import type { DioramaError } from '../../../src/core/shared/errors/DioramaError'
import { openFrameScope } from '../../shared/loop/frameScope'
import { provideReporter, type Reporter } from '../../shared/errors/reporting'
import { useIsNear } from '../../shared/canvas/useIsNear'
import { adoptStage, type StageContext } from '../canvas/StageContext'
import { useGroundShadow } from './useGroundShadow'
import { type ModelSourceUse, useModelSource } from '../models/useModelSource'
import { useSkybox } from '../environment/useSkybox'
import { useViewerCamera, type ViewerCamera } from './useViewerCamera'
import { useViewerSelection, type ViewerSelection } from './useViewerSelection'
import type { ViewerProps } from './ViewerProps'

export interface UseViewerReturn extends ModelSourceUse {
  context: StageContext
  camera: ViewerCamera
  /** Set while the real world is the background. */
  isInAR: Ref<boolean>
  selection: ViewerSelection
  /** Whether the canvas is to be there. */
  isNear: Readonly<Ref<boolean>>
  /** Whether a model has been drawn, so that the poster can go. */
  isRevealed: Readonly<Ref<boolean>>
  /** Why the latest model does not show. */
  failure: Readonly<Ref<DioramaError | null>>
  /** What goes into the scene, once it has its light. */
  shown: Readonly<Ref<Object3D | null>>
  shadow: Readonly<Ref<Object3D | null>>
  /** For the errors of the canvas and of all in it. */
  onCanvasError: Reporter
}

/** Everything behind `<Viewer>` but its DOM. */
export function useViewer(root: Readonly<Ref<HTMLElement | null>>, props: ViewerProps): UseViewerReturn {
  const report = provideReporter()
  // A Viewer is a canvas of its own, even in the overlay of another.
  const context = adoptStage('waiting')
  openFrameScope()

  const isNear = useIsNear(root, () => props.loading === 'lazy')
  const prefersReducedMotion = useMediaQuery('(prefers-reduced-motion: reduce)')
  const source = useModelSource(
    props,
    report,
    () => isNear.value,
    () => props.animationPaused ?? prefersReducedMotion.value,
  )
  const { model, error } = source.result

  const isInAR = shallowRef(false)
  const isEnvironmentBroken = shallowRef(false)
  const sky = useSkybox(
    () =>
      isNear.value
        ? isEnvironmentBroken.value || props.environment === undefined
          ? 'studio'
          : props.environment
        : null,
    {
      background: () => !!props.background && !isInAR.value,
      blur: () => props.backgroundBlur,
    },
  )
  watch(
    () => sourceKey(props.environment),
    () => {
      isEnvironmentBroken.value = false
    },
  )
  watch(sky.error, value => {
    if (!value) return
    // With no light at all, the model would be a black shape.
    isEnvironmentBroken.value = !sky.texture.value
    report(value)
  })
  const shown = computed(() => (sky.texture.value || props.environment === null ? model.value : null))

  const camera = useViewerCamera(context, source.result, props, prefersReducedMotion, report)
  const shadow = useGroundShadow(context, shown, camera.box, () => props.shadow ?? 0.55, report)

  const selection = useViewerSelection(source.result, camera.moves, props)

  const isRevealed = shallowRef(false)
  onScopeDispose(
    context.stage.events.on('after-render', () => {
      isRevealed.value = !!shown.value
    }),
  )

  const canvasFailure = shallowRef<DioramaError | null>(null)
  function onCanvasError(value: DioramaError): void {
    if (!context.three.renderer.value && (value.code === 'webgl-unavailable' || value.code === 'renderer-failed'))
      canvasFailure.value = value
    report(value)
  }
  // If even the fallback sky fails, the model will never show.
  const lightFailure = computed(() => (isEnvironmentBroken.value && !shown.value ? sky.error.value : null))
  const failure = computed(() => {
    return (context.three.renderer.value ? null : canvasFailure.value) ?? error.value ?? lightFailure.value
  })

  return { ...source, context, camera, selection, isInAR, isNear, isRevealed, failure, shown, shadow, onCanvasError }
}
