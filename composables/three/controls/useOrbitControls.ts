import { Vector3 } from 'three'
import { OrbitControls } from 'three/addons/controls/OrbitControls.js'
import { computed, type Ref, shallowRef, toValue, watch } from 'vue'
import { SettlingOrbit } from '../../../src/core/three/controls/SettlingOrbit'
import { expectNumber } from '../../../src/core/shared/errors/validation'
import { DisposableScope } from '../../../src/core/shared/resources/DisposableScope'
import { setMath } from '../../../src/core/three/objects/setMath'
import { connectOrbitControls } from '../../../src/core/three/internals/orbitControls'
import type { Fields } from '../../../src/core/shared/props/PropEngine'
import { toPrimitiveLike } from '../../../src/core/shared/props/toPrimitiveLike'
import { useReporter } from '../../shared/errors/reporting'
import type { MaybeRefs } from '../../shared/assets/RequestOptions'
import { useIsShown } from '../../shared/lifecycle/useIsShown'
import { watchChecked } from '../../shared/props/watchChecked'
import type { OrbitOptions } from './OrbitOptions'
import type { StageContext } from '../canvas/StageContext'
import { useStageTask } from '../canvas/useStageTask'

const DEFAULTS = {
  enableDamping: true,
  enableRotate: true,
  enableZoom: true,
  enablePan: true,
  autoRotate: false,
  autoRotateSpeed: 2,
  rotateSpeed: 1,
  zoomSpeed: 1,
  panSpeed: 1,
  zoomToCursor: false,
  screenSpacePanning: true,
  minDistance: 0,
  maxDistance: Infinity,
  minZoom: 0,
  maxZoom: Infinity,
  minPolarAngle: 0,
  maxPolarAngle: Math.PI,
  minAzimuthAngle: -Infinity,
  maxAzimuthAngle: Infinity,
} satisfies OrbitOptions

/** Orbit controls on a stage's active camera. They redraw it while they move, and no longer. */
export function useOrbitControls(
  context: StageContext,
  options: MaybeRefs<OrbitOptions>,
): Readonly<Ref<SettlingOrbit | undefined>> {
  const { stage, three, controlLocks } = context
  const orbit = shallowRef<SettlingOrbit>()
  const report = useReporter()
  const isShown = useIsShown()
  const isEnabled = computed(() => toValue(options.enabled) ?? true)
  const target = new Vector3()
  const onChange = (): void => {
    if (!stage.target.isDrawing) stage.invalidate()
  }

  watch(
    [three.camera, three.canvas],
    ([camera, canvas], _, onCleanup) => {
      if (!canvas) return void (orbit.value = undefined)
      // The constructor turns the camera to the origin, which is not yet the target.
      const quaternion = camera.quaternion.clone()
      const controls = new OrbitControls(camera)
      camera.quaternion.copy(quaternion)
      controls.target = target
      controls.addEventListener('change', onChange)
      orbit.value = new SettlingOrbit(controls)
      onCleanup(() => controls.removeEventListener('change', onChange))
    },
    { immediate: true },
  )

  watch(
    [orbit, isShown, isEnabled, () => toValue(options.touchAction)],
    ([current, shown, enabled, touchAction], _, onCleanup) => {
      const canvas = three.canvas.value
      if (!current || !canvas || !shown || !enabled) return
      const disposables = new DisposableScope()
      // three fires no `change` for a move that is small in world units.
      const onMove = ({ buttons }: PointerEvent): void => {
        if (buttons) stage.invalidate()
      }
      disposables.defer(connectOrbitControls(current.controls, canvas))
      canvas.style.touchAction = touchAction ?? 'none'
      canvas.addEventListener('pointermove', onMove)
      disposables.defer(() => canvas.removeEventListener('pointermove', onMove))
      onCleanup(() => disposables.dispose())
      stage.invalidate()
    },
    { immediate: true },
  )

  function follow<T>(source: () => T, apply: (current: SettlingOrbit, value: T) => void): void {
    watchChecked(
      () => [orbit.value, source()] as const,
      ([current, value]) => {
        if (!current) return
        apply(current, value)
        stage.invalidate()
      },
      report,
      'sync',
    )
  }
  for (const [key, fallback] of Object.entries(DEFAULTS)) {
    follow(
      () => toValue<unknown>(options[key as keyof OrbitOptions]),
      ({ controls }, value) => {
        ;(controls as unknown as Fields)[key] = toPrimitiveLike(fallback, value ?? fallback, key)
      },
    )
  }
  follow(
    () => isEnabled.value && !controlLocks.value,
    ({ controls }, enabled) => {
      controls.enabled = enabled
    },
  )
  follow(
    () => toValue(options.dampingFactor),
    (current, value) => {
      current.dampingFactor = expectNumber('dampingFactor', value ?? 0.1, 0.001, 1)
    },
  )
  watchChecked(
    () => toValue(options.target),
    value => {
      setMath(target, value ?? 0, 'target')
      stage.invalidate()
    },
    report,
  )

  useStageTask(
    context,
    ({ delta }) => {
      if (orbit.value?.controls.enabled && orbit.value.update(delta)) stage.invalidate()
    },
    { name: 'orbit controls', phase: 'beforeRender', priority: -200 },
  )
  const turning = useStageTask(context, () => {}, { name: 'auto-rotate', immediate: false })
  watch(
    () => isEnabled.value && !!toValue(options.autoRotate),
    isOn => (isOn ? turning.resume() : turning.pause()),
    { immediate: true },
  )

  return orbit
}
