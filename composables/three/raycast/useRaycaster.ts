import { type Intersection, Layers, type Object3D, type Plane, Ray, Vector3, type Vector3Like } from 'three'
import {
  computed,
  type MaybeRefOrGetter,
  onMounted,
  onScopeDispose,
  type Ref,
  shallowReadonly,
  shallowRef,
  toRaw,
  toValue,
} from 'vue'
import type { DioramaError } from '../../../src/core/shared/errors/DioramaError'
import { invalidValueError, expectNumber } from '../../../src/core/shared/errors/validation'
import { pickingOf } from '../../../src/core/three/events/Picking'
import type { Pointer } from '../../../src/core/three/events/PointerInput'
import { type CastFilter, loadCaster, StageCaster } from '../../../src/core/three/events/StageCaster'
import { DisposableScope } from '../../../src/core/shared/resources/DisposableScope'
import { setMath } from '../../../src/core/three/objects/setMath'
import { useReporter } from '../../shared/errors/reporting'
import { watchChecked } from '../../shared/props/watchChecked'
import { useStageContext } from '../canvas/StageContext'
import { type ObjectLike, toObject } from '../objects/toObject'
import { type RaycasterHooks, useRaycasterHooks } from './useRaycasterHooks'

/** Options of `useRaycaster`. */
export interface UseRaycasterOptions {
  /** What can be hit. @default the whole scene */
  targets?: MaybeRefOrGetter<ObjectLike | readonly MaybeRefOrGetter<ObjectLike>[]>
  /** Whether the targets' descendants can be hit too. @default true */
  recursive?: MaybeRefOrGetter<boolean | undefined>
  /** The layers, from 0 to 31, that can be hit. @default the camera's */
  layers?: MaybeRefOrGetter<number | readonly number[] | undefined>
  /** How near a ray must pass a point, in world units. @default 5 pixels or the point's size; 0.1 for `castRay` */
  pointThreshold?: MaybeRefOrGetter<number | undefined>
  /** How near a ray must pass a line, in world units. @default 5 pixels; 0.1 for `castRay` */
  lineThreshold?: MaybeRefOrGetter<number | undefined>
  /** While false, the hooks are silent and nothing is hovered. @default true */
  enabled?: MaybeRefOrGetter<boolean | undefined>
}

/** Where the pointer last was. */
export interface PointerPosition {
  /** CSS pixels from the canvas's left edge. */
  x: number
  /** CSS pixels from the canvas's top edge. */
  y: number
  /** From -1 to 1, with y up: what three's `setFromCamera` takes. */
  normalized: { x: number; y: number }
  /** Whether the pointer is over the canvas. */
  isInside: boolean
}

/** What `useRaycaster` returns. */
export interface UseRaycasterReturn extends RaycasterHooks {
  /** Where the pointer is. */
  pointer: Readonly<Ref<PointerPosition>>
  /** What is under the pointer, nearest first. It is cast only when read, at most once a frame. */
  intersections: Readonly<Ref<Intersection[]>>
  /** The nearest object under the pointer. */
  hovered: Readonly<Ref<Object3D | null>>
  /** What is at a point on the canvas, nearest first. */
  cast: (x: number, y: number) => Intersection[]
  /** Where a point on the canvas lies on a plane; null if it looks away from it. */
  castPlane: (x: number, y: number, plane: Plane) => Vector3 | null
  /** What lies along any ray, nearest first, up to `far`. The direction may have any length. */
  castRay: (
    origin: Vector3Like | readonly number[],
    direction: Vector3Like | readonly number[],
    far?: number,
  ) => Intersection[]
}

/**
 * Follows the pointer over the canvas that this component is in, or the first one below it, and casts rays into its
 * scene.
 */
export function useRaycaster(options: UseRaycasterOptions = {}): UseRaycasterReturn {
  const context = useStageContext('useRaycaster')
  const { stage, three } = context
  const disposables = new DisposableScope()
  const caster = disposables.own(new StageCaster(stage))
  const report = useReporter()
  const ray = new Ray()
  const isEnabled = (): boolean => toValue(options.enabled) ?? true

  const filter = shallowRef<CastFilter>({})
  function follow<T>(source: () => T, toPart: (value: T) => CastFilter): void {
    watchChecked(
      source,
      value => {
        filter.value = { ...filter.value, ...toPart(value) }
      },
      report,
      'sync',
    )
  }
  const threshold = (name: string, value: number | undefined): number | undefined =>
    value === undefined ? value : expectNumber(name, value, 0, Infinity, 'invalid-option')
  follow(
    () => toValue(options.recursive),
    recursive => ({ recursive }),
  )
  follow(
    () => toValue(options.pointThreshold),
    value => ({ pointThreshold: threshold('pointThreshold', value) }),
  )
  follow(
    () => toValue(options.lineThreshold),
    value => ({ lineThreshold: threshold('lineThreshold', value) }),
  )
  follow(
    () => toValue(options.layers),
    value => {
      const layers = new Layers()
      if (value !== undefined) setMath(layers, value, 'layers')
      return { layerMask: value === undefined ? undefined : layers.mask }
    },
  )
  // Computed, not watched: a list of template refs changes once for each of its members.
  const roots = computed<Object3D[] | undefined>(last => {
    try {
      return options.targets === undefined
        ? undefined
        : [toValue(options.targets)].flat().flatMap(target => toObject(target as ObjectLike) ?? [])
    } catch (error) {
      queueMicrotask(() => report(error as DioramaError))
      return last ?? []
    }
  })
  const current = computed(() => ({ ...filter.value, roots: roots.value }))
  const cast = (x: number, y: number): Intersection[] =>
    caster.fromScreen(expectNumber('x', x), expectNumber('y', y), current.value)

  const pointer = shallowRef<PointerPosition>({ x: 0, y: 0, normalized: { x: 0, y: 0 }, isInside: false })
  const pictures = shallowRef(0)
  function track({ x, y, isInside, ray: isController }: Pointer): void {
    if (isController) return
    const last = pointer.value
    const { width, height } = stage.size
    if (x === last.x && y === last.y && isInside === last.isInside) pictures.value++
    else pointer.value = { x, y, isInside, normalized: { x: (x / width) * 2 - 1, y: 1 - (y / height) * 2 } }
  }
  onMounted(() => {
    for (const type of ['move', 'hover', 'down', 'leave'] as const) pickingOf(stage).input.on(type, track, disposables)
    void loadCaster()
  })
  onScopeDispose(() => disposables.dispose())

  const intersections = computed((last: Intersection[] = []) => {
    const { x, y, isInside } = pointer.value
    const next = isInside && isEnabled() && pictures.value >= 0 ? cast(x, y) : []
    // An equal answer must not count as a change: what shows it would redraw, and be asked again, for ever.
    return next.length === last.length &&
      next.every(
        (hit, i) =>
          hit.object === last[i]!.object && hit.instanceId === last[i]!.instanceId && hit.point.equals(last[i]!.point),
      )
      ? last
      : next
  })

  return {
    ...useRaycasterHooks(
      context,
      (x, y, along) => (along ? caster.along(along, current.value) : cast(x, y)),
      isEnabled,
    ),
    pointer: shallowReadonly(pointer),
    intersections,
    hovered: computed(() => intersections.value[0]?.object ?? null),
    cast,
    castPlane(x, y, plane) {
      if (!plane?.isPlane) throw invalidValueError('The plane', plane, 'a Plane from three', 'invalid-option')
      return three
        .screenToRay(expectNumber('x', x), expectNumber('y', y), ray)
        .intersectPlane(toRaw(plane), new Vector3())
    },
    castRay(origin, direction, far) {
      setMath(ray.origin, origin, "The ray's origin")
      setMath(ray.direction, direction, "The ray's direction")
      if (!ray.direction.lengthSq())
        throw invalidValueError("The ray's direction", direction, 'one that is not zero', 'invalid-option')
      ray.direction.normalize()
      return caster.along(ray, current.value, far)
    },
  }
}
