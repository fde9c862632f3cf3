import { Box3, type Object3D, type PerspectiveCamera, Sphere } from 'three'
import { computed, type Ref, shallowRef, toRaw, watch } from 'vue'
import { invalidValueError, expectNumber } from '../../../src/core/shared/errors/validation'
import { unknownName } from '../../../src/core/shared/errors/unknownName'
import { measureBox, measureSphere } from '../../../src/core/three/bounds/measure'
import { CameraRig } from '../../../src/core/three/viewer/CameraRig'
import { orbitByKey } from '../../../src/core/three/viewer/orbitByKey'
import type { Reporter } from '../../shared/errors/reporting'
import { watchChecked } from '../../shared/props/watchChecked'
import type { StageContext } from '../canvas/StageContext'
import type { UseModelReturn } from '../models/useModel'
import { useOrbitControls } from '../controls/useOrbitControls'
import { useStageTask } from '../canvas/useStageTask'
import type { ViewerProps } from './ViewerProps'

const PASSED_ON = [
  'dampingFactor',
  'rotateSpeed',
  'zoomSpeed',
  'panSpeed',
  'zoomToCursor',
  'screenSpacePanning',
  'minPolarAngle',
  'maxPolarAngle',
  'minAzimuthAngle',
  'maxAzimuthAngle',
] as const

/** A Viewer's camera moves. They glide, except for users who prefer reduced motion. */
export interface ViewerCameraMoves {
  /** Frames the whole model as it is now, from the present direction. */
  fit: () => void
  /** Frames an object, or the model's node of that name. */
  focus: (object: Object3D | string) => void
  /** Returns to the first view. */
  resetCamera: () => void
}

export interface ViewerCamera {
  moves: ViewerCameraMoves
  /** The model's box when it was last framed. */
  box: Readonly<Ref<Box3>>
  onKeydown: (event: KeyboardEvent) => void
}

/** Frames a Viewer's model, and moves the camera by pointer, keyboard and call. */
export function useViewerCamera(
  context: StageContext,
  { model, nodes }: UseModelReturn,
  props: ViewerProps,
  prefersReducedMotion: Readonly<Ref<boolean>>,
  report: Reporter,
): ViewerCamera {
  const box = shallowRef(new Box3())
  const extent = new Sphere(undefined, 1)
  const home = { azimuth: 0, elevation: 0 }
  const hasControls = (): boolean => props.controls ?? true
  const orbit = useOrbitControls(context, {
    ...Object.fromEntries(PASSED_ON.map(key => [key, () => props.orbit?.[key]])),
    enableRotate: () => hasControls() && (props.orbit?.enableRotate ?? true),
    enableZoom: () => hasControls() && (props.orbit?.enableZoom ?? true),
    enablePan: () => hasControls() && (props.orbit?.enablePan ?? true),
    enableDamping: () => !prefersReducedMotion.value && (props.orbit?.enableDamping ?? true),
    autoRotate: () => !!props.autoRotate && !prefersReducedMotion.value && !!model.value,
    autoRotateSpeed: () => props.autoRotateSpeed ?? 3,
    touchAction: () => (hasControls() ? (props.orbit?.touchAction ?? 'pan-y') : 'auto'),
  })
  // A camera that the slot declares is the user's to place.
  const rig = computed(() => {
    const controls = orbit.value?.controls
    return controls?.object === context.stage.defaultCamera.camera
      ? new CameraRig(controls, controls.object as PerspectiveCamera, extent, () => props.orbit)
      : undefined
  })

  const flying = useStageTask(
    context,
    ({ delta }) => {
      rig.value?.fly(delta)
      if (!rig.value?.isFlying) flying.pause()
    },
    { name: 'camera flight', immediate: false },
  )
  useStageTask(context, () => rig.value?.update(context.stage.target.isForced), {
    name: 'clip planes',
    phase: 'beforeRender',
    priority: -190,
  })

  function frame(sphere: Sphere, angles: typeof home | undefined, isAnimated: boolean): void {
    orbit.value?.finishGlide()
    rig.value?.frame(sphere, angles, isAnimated && !prefersReducedMotion.value)
    if (rig.value?.isFlying) flying.resume()
    context.stage.invalidate()
  }

  function measure(): void {
    if (!model.value) return
    box.value = measureBox(model.value)
    extent.copy(measureSphere(model.value, box.value))
    extent.radius ||= 1
  }

  const moves: ViewerCameraMoves = {
    fit() {
      measure()
      frame(extent, undefined, true)
    },
    focus(target) {
      const object = typeof target === 'string' ? nodes.value[target] : toRaw(target)
      if (!object?.isObject3D)
        return report(
          typeof target === 'string'
            ? unknownName('node in the model', target, Object.keys(nodes.value))
            : invalidValueError('The object to focus', target, "an Object3D or a node's name"),
        )
      const bounds = measureBox(object)
      const sphere = measureSphere(object, bounds)
      if (bounds.isEmpty()) object.getWorldPosition(sphere.center)
      frame(sphere, undefined, true)
    },
    resetCamera: () => frame(extent, home, true),
  }

  watchChecked(
    () => [props.azimuth, props.elevation],
    ([azimuth, elevation]) => {
      Object.assign(home, {
        azimuth: expectNumber('azimuth', azimuth ?? 0.6),
        elevation: expectNumber('elevation', elevation ?? 0.3),
      })
      frame(extent, home, true)
    },
    report,
  )
  // At once, so that the model is measured at rest: whether a clip's watcher would come first differs between Vues.
  watch(model, measure, { flush: 'sync' })
  watch([model, rig], () => frame(extent, home, false))
  watch(
    () => `${props.orbit?.minDistance} ${props.orbit?.maxDistance}`,
    () => {
      rig.value?.limit()
      context.stage.invalidate()
    },
  )
  watch(orbit, current => current?.controls.addEventListener('start', () => rig.value?.cancel()), { immediate: true })

  function onKeydown(event: KeyboardEvent): void {
    const controls = orbit.value?.controls
    if (
      !controls ||
      !hasControls() ||
      event.target !== event.currentTarget ||
      event.ctrlKey ||
      event.metaKey ||
      event.altKey
    )
      return
    if (event.key === 'Home') moves.resetCamera()
    else if (orbitByKey(controls, event)) rig.value?.cancel()
    else return
    context.stage.invalidate()
    event.preventDefault()
  }
  return { moves, box, onKeydown }
}
