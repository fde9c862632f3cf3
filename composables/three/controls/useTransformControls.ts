import type { Object3D } from 'three'
import { TransformControls } from 'three/addons/controls/TransformControls.js'
import { getCurrentInstance, onScopeDispose, type Ref, watch } from 'vue'
import { expectOneOf, expectPositive } from '../../../src/core/shared/errors/validation'
import { DisposableScope } from '../../../src/core/shared/resources/DisposableScope'
import { isShownIn } from '../../../src/core/three/objects/isShownIn'
import { useReporter } from '../../shared/errors/reporting'
import { useIsShown } from '../../shared/lifecycle/useIsShown'
import { watchChecked } from '../../shared/props/watchChecked'
import type { StageContext } from '../canvas/StageContext'
import type { ObjectLike } from '../objects/toObject'
import { useControlLock } from './useControlLock'
import { useInActiveScene } from '../scenes/useInActiveScene'
import { useStageTask } from '../canvas/useStageTask'
import { useTouchLock } from '../../shared/input/useTouchLock'

/** The props of `TransformControls`. */
export interface TransformControlsProps {
  /** What to move. The gizmo hides while it is empty. @default the object that the component is in */
  target?: ObjectLike
  /** @default 'translate' */
  mode?: 'translate' | 'rotate' | 'scale'
  /** @default 'world' */
  space?: 'world' | 'local'
  /** Of the gizmo on screen. @default 1 */
  size?: number
  /** While false, the gizmo hides. @default true */
  enabled?: boolean
  /** In world units. */
  translationSnap?: number | null
  /** In radians. */
  rotationSnap?: number | null
  /** The step of scaling. */
  scaleSnap?: number | null
  /** @default true */
  showX?: boolean
  /** @default true */
  showY?: boolean
  /** @default true */
  showZ?: boolean
}

/** three's gizmo on a stage. It emits the calling component's `start`, `change` and `end`. */
export function useTransformControls(
  context: StageContext,
  target: Readonly<Ref<Object3D | undefined>>,
  props: TransformControlsProps,
): TransformControls {
  const { stage, three } = context
  const { emit } = getCurrentInstance()!
  const report = useReporter()
  const disposables = new DisposableScope()
  const controls = new TransformControls(stage.camera)
  const isDragging = useControlLock(context)
  const isShown = useIsShown()
  const isActive = (): boolean => isShown.value && !!props.enabled && !!target.value
  disposables.own(controls.getHelper())
  onScopeDispose(() => disposables.dispose())

  controls.addEventListener('change', () => stage.target.isDrawing || stage.invalidate())
  controls.addEventListener('objectChange', () => emit('change', controls.object))
  controls.addEventListener('dragging-changed', () => {
    isDragging.value = controls.dragging
    // A press on the gizmo is no click on what lies behind it.
    if (controls.dragging && stage.picking) stage.picking.input.isClick = false
    emit(controls.dragging ? 'start' : 'end', controls.object)
  })

  watch(three.camera, camera => {
    controls.camera = camera
  })
  watch(
    target,
    () => {
      // three complains, on each matrix update, of an object that has left the scene.
      controls.detach()
      stage.invalidate()
    },
    { flush: 'sync' },
  )
  watch(
    [three.canvas, isActive],
    ([canvas, active], _, onCleanup) => {
      if (!canvas || !active) return
      // three overwrites the orbit controls' touch-action both ways.
      const keepingTouchAction = (change: () => void): void => {
        const { touchAction } = canvas.style
        change()
        canvas.style.touchAction = touchAction
      }
      keepingTouchAction(() => controls.connect(canvas))
      onCleanup(() => {
        controls.dragging = false
        keepingTouchAction(() => controls.disconnect())
      })
    },
    { immediate: true },
  )
  useTouchLock(context.three.canvas, isActive)
  useInActiveScene(context, () => (isActive() ? controls.getHelper() : undefined))
  useStageTask(
    context,
    () => {
      if (isShownIn(stage.scene, target.value)) controls.attach(target.value!)
      else controls.detach()
    },
    { name: 'transform controls', phase: 'beforeRender', priority: -250 },
  )

  watchChecked(
    () => props.mode,
    mode => {
      controls.mode = expectOneOf('mode', mode ?? 'translate', ['translate', 'rotate', 'scale'])
    },
    report,
  )
  watchChecked(
    () => props.space,
    space => {
      controls.space = expectOneOf('space', space ?? 'world', ['world', 'local'])
    },
    report,
  )
  watchChecked(
    () => props.size,
    size => {
      controls.size = expectPositive('size', size ?? 1)
    },
    report,
  )
  for (const key of ['translationSnap', 'rotationSnap', 'scaleSnap'] as const)
    watchChecked(
      () => props[key],
      step => {
        controls[key] = step ? expectPositive(key, step) : null
      },
      report,
    )
  for (const key of ['showX', 'showY', 'showZ'] as const)
    watch(
      () => props[key],
      show => {
        controls[key] = show ?? true
      },
      { immediate: true },
    )
  return controls
}
