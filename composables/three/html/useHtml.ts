import { type Object3D, type OrthographicCamera, Ray, Vector3, type Vector3Like } from 'three'
import { computed, onMounted, onScopeDispose, type Ref, shallowRef, watch } from 'vue'
import { Pin } from '../../../src/core/three/html/Pin'
import { expectPositive } from '../../../src/core/shared/errors/validation'
import { isThin, StageCaster } from '../../../src/core/three/events/StageCaster'
import { DisposableScope } from '../../../src/core/shared/resources/DisposableScope'
import { isShownIn } from '../../../src/core/three/objects/isShownIn'
import { projectToScreen, rayFromScreen, type ScreenPoint } from '../../../src/core/three/canvas/screenSpace'
import type { Stage } from '../../../src/core/three/canvas/Stage'
import { useReporter } from '../../shared/errors/reporting'
import { watchChecked } from '../../shared/props/watchChecked'
import type { StageContext } from '../canvas/StageContext'
import { type ObjectLike, toObject } from '../objects/toObject'
import { useStageTask } from '../canvas/useStageTask'

/** The props of `Html`. Other attributes and listeners go to its element. */
export interface HtmlProps {
  /** In the parent object. @default [0, 0, 0] */
  position?: readonly number[] | Vector3Like
  /**
   * The point of the content that is pinned, in shares of its width and height from the top left.
   * @default [0.5, 0.5]
   */
  anchor?: readonly number[]
  /** Hides it behind any mesh, or behind these objects. @default false */
  occlude?: boolean | readonly ObjectLike[]
  /**
   * Makes it shrink with distance: this many CSS pixels of content span one world unit.
   * @default a constant size on screen
   */
  pixelsPerUnit?: number
  /** Whether it takes pointer events, rather than the canvas behind it. @default true */
  interactive?: boolean
}

/** Of the distance: a point that is on a surface must not hide behind it. */
const SURFACE_TOLERANCE = 0.002

/** One for all of a stage's labels, so that the scene is indexed once a frame. */
const casters = new WeakMap<Stage, StageCaster>()
const world = /* @__PURE__ */ new Vector3()
const ray = /* @__PURE__ */ new Ray()
const point: ScreenPoint = { x: 0, y: 0, depth: 0, isVisible: false }

/** Keeps an element on an object after each draw. Returns whether it shows. */
export function useHtml(
  context: StageContext,
  object: () => Object3D | undefined,
  element: Readonly<Ref<HTMLElement | null>>,
  props: HtmlProps,
): Readonly<Ref<boolean>> {
  const { stage } = context
  const disposables = new DisposableScope()
  const isVisible = shallowRef(false)
  const roots = computed(() =>
    Array.isArray(props.occlude) ? props.occlude.flatMap(target => toObject(target) ?? []) : undefined,
  )
  let caster: StageCaster | undefined
  let pixelsPerUnit: number | undefined
  let pin: Pin

  function isOccluded(): boolean {
    if (!caster) casters.set(stage, (caster = disposables.own(casters.get(stage) ?? new StageCaster(stage))))
    const distance = rayFromScreen(point.x, point.y, stage.camera, stage.size, ray).origin.distanceTo(world)
    return caster
      .fromScreen(
        point.x,
        point.y,
        { roots: roots.value, lineThreshold: 0, pointThreshold: 0 },
        distance * (1 - SURFACE_TOLERANCE),
      )
      .some(hit => !isThin(hit.object))
  }

  useStageTask(
    context,
    () => {
      const anchor = object()
      const camera = stage.camera as OrthographicCamera
      let isShown =
        isShownIn(stage.scene, anchor) &&
        projectToScreen(world.setFromMatrixPosition(anchor!.matrixWorld), camera, stage.size, point).depth >
          Math.max(camera.near ?? 0, 0)
      if (isShown && props.occlude) isShown = !isOccluded()
      const unit =
        (camera.projectionMatrix.elements[5]! * stage.size.height) / 2 / (camera.isOrthographicCamera ? 1 : point.depth)
      pin.update(isShown ? point : null, pixelsPerUnit ? unit / pixelsPerUnit : 1)
      isVisible.value = isShown
    },
    { name: 'html', phase: 'afterRender' },
  )

  onMounted(() => {
    pin = new Pin(element.value!)
  })
  watchChecked(
    () => props.pixelsPerUnit,
    value => {
      pixelsPerUnit = value == null ? undefined : expectPositive('pixelsPerUnit', value)
      stage.invalidate()
    },
    useReporter(),
  )
  watch(
    () => [!!props.occlude, ...(roots.value ?? [])].map(item => (item as Object3D).id ?? item).join(),
    stage.invalidate,
  )
  onScopeDispose(() => disposables.dispose())
  return isVisible
}
