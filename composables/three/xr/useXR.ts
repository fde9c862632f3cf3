import type { Vector3Like } from 'three'
import {
  computed,
  type MaybeRefOrGetter,
  onMounted,
  onScopeDispose,
  type Ref,
  shallowReadonly,
  shallowRef,
  toValue,
} from 'vue'
import type { DioramaError } from '../../../src/core/shared/errors/DioramaError'
import { expectOneOf, expectPositive } from '../../../src/core/shared/errors/validation'
import { setMath } from '../../../src/core/three/objects/setMath'
import type { XRMode } from '../../../src/core/three/xr/XRSessionController'
import { useReporter } from '../../shared/errors/reporting'
import { useErrorRef } from '../../shared/errors/useErrorRef'
import { watchChecked } from '../../shared/props/watchChecked'
import { useStageContext } from '../canvas/StageContext'
import { useSessionController } from './useSessionController'

/** Options of `useXR`. */
export interface UseXROptions {
  /**
   * The point in the scene where the user's floor is. It is not used for a camera that has a parent.
   * @default [0, 0, 0]
   */
  origin?: MaybeRefOrGetter<readonly number[] | Vector3Like | undefined>
  /** How many world units one metre is. @default 1 */
  scale?: MaybeRefOrGetter<number | undefined>
  /** For `requestSession`. `local-floor` is always asked for, as optional. */
  sessionInit?: MaybeRefOrGetter<XRSessionInit | undefined>
}

/** What `useXR` returns. */
export interface UseXRReturn {
  /** Whether the device has VR or AR. False until the browser has answered. */
  isSupported: Readonly<Ref<boolean>>
  /** Which of the two it has. */
  modes: Readonly<Ref<XRMode[]>>
  /** Whether a session runs. */
  isPresenting: Readonly<Ref<boolean>>
  /** Of the running session. */
  mode: Readonly<Ref<XRMode | null>>
  /** Why the last `enter` failed. */
  error: Readonly<Ref<DioramaError | null>>
  /** Starts a session; call it from a click. Resolves to whether it runs. */
  enter: (mode?: XRMode) => Promise<boolean>
  /** Ends the session. */
  exit: () => Promise<void>
}

/** WebXR for the canvas that this component is in, or the first one below it. */
export function useXR(options: UseXROptions = {}): UseXRReturn {
  const { sessionController, mode } = useSessionController(useStageContext('useXR'))
  const modes = shallowRef<XRMode[]>([])
  const error = useErrorRef()
  const report = useReporter()

  async function ask(): Promise<void> {
    const answers = await Promise.all(
      (['vr', 'ar'] as const).map(async each =>
        (await navigator.xr?.isSessionSupported(`immersive-${each}`).catch(() => false)) ? [each] : [],
      ),
    )
    modes.value = answers.flat()
  }
  let system: XRSystem | undefined
  onMounted(() => {
    ;(system = navigator.xr)?.addEventListener('devicechange', ask)
    void ask()
  })
  onScopeDispose(() => system?.removeEventListener('devicechange', ask))

  if (options.origin !== undefined)
    watchChecked(
      () => toValue(options.origin),
      origin => setMath(sessionController.origin.position, origin ?? 0, 'origin'),
      report,
    )
  if (options.scale !== undefined)
    watchChecked(
      () => toValue(options.scale),
      scale => sessionController.origin.scale.setScalar(expectPositive('scale', scale ?? 1)),
      report,
    )

  return {
    isSupported: computed(() => modes.value.length > 0),
    modes: shallowReadonly(modes),
    isPresenting: computed(() => !!mode.value),
    mode,
    error,
    async enter(wanted = 'vr') {
      error.value = null
      try {
        await sessionController.enter(
          expectOneOf('The XR mode', wanted, ['vr', 'ar'], 'invalid-option'),
          toValue(options.sessionInit) ?? {},
        )
      } catch (cause) {
        error.value = cause as DioramaError
      }
      return !!sessionController.session
    },
    exit: () => sessionController.exit(),
  }
}
