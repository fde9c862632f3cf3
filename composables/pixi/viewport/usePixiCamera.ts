import { isReadonly, isRef, type MaybeRefOrGetter, type Ref, shallowReadonly, toValue, watch } from 'vue'
import { camerasByPan } from '../../../src/core/shared/actions/targets/CameraTarget'
import { Camera2D } from '../../../src/core/pixi/viewport/Camera2D'
import { expectPoint } from '../../../src/core/pixi/viewport/expectShape'
import type { FollowOptions } from '../../../src/core/pixi/viewport/Follower'
import type { Point2D, Rect } from '../../../src/core/pixi/viewport/Rect'
import { type Reporter, useReporter } from '../../shared/errors/reporting'
import { watchChecked } from '../../shared/props/watchChecked'
import { cameraRefs } from './cameraRefs'
import { type Following, type FollowTarget, useFollow } from './useFollow'

type Option<T> = MaybeRefOrGetter<T | undefined>

/** Options of `usePixiCamera`. A writable ref given for one of the first four is kept equal to the camera's value. */
export interface UsePixiCameraOptions {
  /** The centre of the view, in world units. @default { x: 10, y: 10 } */
  position?: Option<Point2D>
  /**
   * Half the view's extent at zoom 1, in world units. A `PixiViewport` sets it from its size.
   * @default { x: 10, y: 10 }
   */
  fov?: Option<Point2D>
  /** @default 1 */
  zoom?: Option<number>
  /** Pixels per world unit at zoom 1. @default { x: 1, y: 1 } */
  projection?: Option<Point2D>
  /** @default 0 */
  minZoom?: Option<number>
  /** @default Infinity */
  maxZoom?: Option<number>
  /** The part of the world that the view stays in. A view that is larger is centred on it. @default none */
  bounds?: Option<Rect | null>
}

/** What `usePixiCamera` returns. Setting a bad value throws a `DioramaError`, and leaves the camera as it was. */
export interface UsePixiCameraReturn {
  /** The centre of the view, in world units. */
  position: Ref<Point2D>
  /** Half the view's extent at zoom 1, in world units. */
  fov: Ref<Point2D>
  /** The magnification: 2 shows things twice as large. */
  zoom: Ref<number>
  /** Pixels per world unit at zoom 1. */
  projection: Ref<Point2D>
  /** The part of the world that is in view: `fov / zoom` each way from `position`. */
  viewport: Readonly<Ref<Readonly<Rect>>>
  /** Where a world point is in the view, in pixels from its top-left corner. */
  applyProjection: (point: Point2D, out?: Point2D) => Point2D
  /** The world point at a pixel of the view. */
  toWorldCoords: (point: Point2D, out?: Point2D) => Point2D
  /** Whether a world point is in view or on its edge. */
  isPointVisible: (point: Point2D) => boolean
  /** Whether any of a world rectangle is in view. */
  isRectVisible: (rect: Rect) => boolean
  /** Moves the camera by world units. */
  pan: (by: Point2D) => void
  /** Sets the zoom, and keeps what is at a pixel of the view in its place. */
  zoomAt: (zoom: number, point: Point2D) => void
  /**
   * Centres a world rectangle, as large as fits `padding` pixels from the edges. It stays fitted until the camera is
   * moved.
   */
  fit: (rect: Rect, options?: { padding?: number }) => void
  /** Keeps a target in view, until `follow(null)` or until the user drags. */
  follow: (target: FollowTarget, options?: FollowOptions) => void
  /** Whether the camera follows a target. */
  isFollowing: Readonly<Ref<boolean>>
}

export interface CameraRig extends Following {
  camera: Camera2D
}

/** By a function of the result, which survives `reactive()` and spreading. */
const rigs = new WeakMap<object, CameraRig>()

/** What is behind a result of `usePixiCamera`. */
export const rigOf = (camera: Pick<UsePixiCameraReturn, 'pan'> | null | undefined): CameraRig | undefined =>
  rigs.get(camera?.pan as object)

type Value = number | Point2D

const isSame = (a: Value | undefined, b: Value): boolean =>
  typeof b === 'number' ? a === b : (a as Point2D)?.x === b.x && (a as Point2D).y === b.y

/** Makes a camera's ref follow an option, and a writable option follow the camera. */
function link<T extends Value>(option: Option<T>, own: Ref<T>, report: Reporter): void {
  const isWritable = isRef(option) && !isReadonly(option)
  function writeBack(): void {
    const { value } = own
    if (isWritable && !isSame(toValue(option), value))
      (option as Ref<Value>).value = typeof value === 'number' ? value : { ...(value as Point2D) }
  }
  watchChecked(
    () => toValue(option),
    value => {
      if (value !== undefined && !isSame(value, own.value)) own.value = value
      // The limits may have made it another value.
      writeBack()
    },
    report,
    'sync',
  )
  if (isWritable) watch(own, writeBack, { flush: 'sync' })
}

/** A 2D camera. It needs no canvas; give it to a `PixiViewport` to see through it. */
export function usePixiCamera(options: UsePixiCameraOptions = {}): UsePixiCameraReturn {
  const camera = new Camera2D()
  const report = useReporter()
  const { tracked, ...refs } = cameraRefs(camera)
  const following = useFollow(camera, report)

  for (const name of ['projection', 'fov', 'zoom', 'position'] as const)
    if (options[name] !== undefined) link<Value>(options[name], refs[name], report)
  watchChecked(
    () => [toValue(options.minZoom), toValue(options.maxZoom)] as const,
    ([min, max]) => camera.setZoomLimits(min, max),
    report,
    'sync',
  )
  watchChecked(
    () => toValue(options.bounds),
    bounds => camera.setBounds(bounds),
    report,
    'sync',
  )

  const result: UsePixiCameraReturn = {
    ...refs,
    applyProjection: (point, out = { x: 0, y: 0 }) => tracked.value.applyProjection(point, out),
    toWorldCoords: (point, out = { x: 0, y: 0 }) => tracked.value.toWorldCoords(point, out),
    isPointVisible: ({ x, y }) => tracked.value.overlaps(x, y, 0, 0),
    isRectVisible: ({ x, y, width, height }) => tracked.value.overlaps(x, y, width, height),
    pan: by => camera.moveTo(camera.position.x + expectPoint('The distance to pan', by).x, camera.position.y + by.y),
    zoomAt: (zoom, point) => camera.zoomAt(zoom, expectPoint('The point to zoom about', point).x, point.y),
    fit: (rect, { padding } = {}) => camera.fit(rect, padding),
    follow: following.follow,
    isFollowing: shallowReadonly(following.isFollowing),
  }
  rigs.set(result.pan, { ...following, camera })
  camerasByPan.set(result.pan, camera)
  return result
}
