import { computed, inject, onScopeDispose, shallowRef, watch } from 'vue'
import type { Gestures } from '../../../src/core/pixi/viewport/Gestures'
import type { WheelMode } from '../../../src/core/pixi/viewport/WheelGesture'
import { DioramaError } from '../../../src/core/shared/errors/DioramaError'
import { invalidValueError, expectOneOf, expectPositive } from '../../../src/core/shared/errors/validation'
import { bindGestures, type GestureUse } from '../../../src/core/pixi/viewport/bindGestures'
import { Viewport } from '../../../src/core/pixi/viewport/Viewport'
import { DisposableScope } from '../../../src/core/shared/resources/DisposableScope'
import { provideReporter } from '../../shared/errors/reporting'
import { useFrameTask } from '../../shared/loop/useFrameTask'
import { useIsShown } from '../../shared/lifecycle/useIsShown'
import { useTouchLock } from '../../shared/input/useTouchLock'
import { watchChecked } from '../../shared/props/watchChecked'
import { pixiScope } from '../canvas/PixiContext'
import { pixiNodeKind } from '../objects/pixiNodeKind'
import { type CameraRig, rigOf, type UsePixiCameraReturn } from './usePixiCamera'

/** The props of `PixiViewport`. Others, such as `x`, `filters` and listeners, go to its container. */
export interface PixiViewportProps {
  /** From `usePixiCamera`. Its `fov` is set from the viewport's size, so each viewport needs its own. */
  camera: Pick<UsePixiCameraReturn, 'pan'>
  /** In pixels. With a width or a height, what lies outside is clipped. @default the canvas's */
  width?: number
  /** In pixels. @default the canvas's */
  height?: number
  /** Whether dragging pans. @default true */
  drag?: boolean
  /** Whether two fingers zoom. @default true */
  pinch?: boolean
  /** What a wheel or a trackpad does; `false` leaves scrolling to the page. @default 'auto' */
  wheel?: WheelMode | boolean
  /** Whether a drag glides on after its release. @default true */
  inertia?: boolean
  /** Whether what is out of view is skipped. @default true */
  cull?: boolean
}

/** Everything behind `<PixiViewport>`. There is none outside a canvas. */
export function usePixiViewport(props: PixiViewportProps): Viewport | undefined {
  const report = provideReporter()
  if (!inject(pixiNodeKind.key, undefined))
    return void report(
      new DioramaError('no-canvas', '<PixiViewport> is not inside a canvas. Put it in a <PixiCanvas>.'),
    )
  const { stage, state } = pixiScope.use('PixiViewport')
  const viewport = new Viewport()
  const isShown = useIsShown()
  const rig = shallowRef<CameraRig>()
  const size = { width: 0, height: 0 }
  /** The projection that the camera's `fov` was set for. */
  const fitted = { x: 0, y: 0 }
  const use: GestureUse = {
    drag: true,
    pinch: true,
    inertia: true,
    wheel: 'auto',
    onPan: () => rig.value!.follow(null),
    onGlide: () => glide.resume(),
  }
  let gestures: Gestures | undefined
  const glide = useFrameTask(({ delta }) => gestures?.glide.step(delta) || glide.pause(), {
    name: 'inertia',
    immediate: false,
    isInternal: true,
  })

  function fitCamera(): void {
    const camera = rig.value?.camera
    if (!camera || !size.width || !size.height) return
    Object.assign(fitted, camera.projection)
    camera.setFov(size.width / 2 / fitted.x, size.height / 2 / fitted.y)
  }

  watchChecked(
    () => props.camera?.pan,
    () => {
      if (!rigOf(props.camera)) throw invalidValueError('camera', props.camera, 'what usePixiCamera returns')
      rig.value = rigOf(props.camera)
      fitCamera()
    },
    report,
  )
  watchChecked(
    () => [props.width, props.height, state.size.value] as const,
    ([width, height, canvas]) => {
      const side = (name: 'width' | 'height', value: number | undefined): number =>
        value == null ? canvas[name] : expectPositive(name, value)
      Object.assign(size, { width: side('width', width), height: side('height', height) })
      viewport.setSize(size.width, size.height, (width ?? height) != null)
      fitCamera()
      stage.invalidate()
    },
    report,
    'sync',
  )
  watchChecked(
    () => props.cull,
    isOn => {
      viewport.setCulling(!!isOn)
      stage.invalidate()
    },
    report,
  )
  watchChecked(
    () => [props.drag, props.pinch, props.inertia, props.wheel] as const,
    ([drag, pinch, inertia, wheel]) => {
      Object.assign(use, { drag, pinch, inertia })
      use.wheel = wheel
        ? expectOneOf<WheelMode>('wheel', wheel === true ? 'auto' : wheel, ['auto', 'zoom', 'pan'])
        : undefined
    },
    report,
  )

  const hasGestures = computed(() => !!(props.drag || props.pinch || props.wheel))
  watch(
    [rig, isShown, hasGestures],
    ([current, shown, isInteractive], _, onCleanup) => {
      if (!current || !shown) return
      const { camera } = current
      const disposables = new DisposableScope()
      disposables.defer(
        camera.events.on('change', () => {
          if (camera.projection.x !== fitted.x || camera.projection.y !== fitted.y) fitCamera()
          stage.invalidate()
        }),
      )
      disposables.defer(
        stage.events.on('place', () => {
          current.catchUp()
          viewport.look(camera)
        }),
      )
      disposables.defer(stage.events.on('cull', () => viewport.cull(camera)))
      gestures = isInteractive ? bindGestures(stage, viewport, camera, use, disposables) : undefined
      stage.invalidate()
      onCleanup(() => disposables.dispose())
    },
    { immediate: true, flush: 'sync' },
  )
  useTouchLock(state.canvas, () => isShown.value && !!(props.drag || props.pinch))
  onScopeDispose(() => viewport.dispose())
  return viewport
}
