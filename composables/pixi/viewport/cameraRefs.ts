import { computed, customRef, type Ref, type WritableComputedRef } from 'vue'
import type { Camera2D } from '../../../src/core/pixi/viewport/Camera2D'
import { expectPoint } from '../../../src/core/pixi/viewport/expectShape'
import type { Point2D, Rect } from '../../../src/core/pixi/viewport/Rect'

export interface CameraRefs {
  position: WritableComputedRef<Point2D>
  fov: WritableComputedRef<Point2D>
  projection: WritableComputedRef<Point2D>
  zoom: WritableComputedRef<number>
  viewport: Readonly<Ref<Readonly<Rect>>>
  /** The camera, for a caller that is to run again when it changes. */
  tracked: Readonly<Ref<Camera2D>>
}

/**
 * Mirrors a camera in refs. Their values are made when they are read, so a camera that nobody watches moves for free.
 */
export function cameraRefs(camera: Camera2D): CameraRefs {
  const tracked = customRef<Camera2D>((track, trigger) => {
    camera.events.on('change', trigger)
    return { get: () => (track(), camera), set() {} }
  })

  function pointRef(
    name: 'position' | 'fov' | 'projection',
    write: (x: number, y: number) => void,
  ): WritableComputedRef<Point2D> {
    const set = (point: Point2D): void => write(expectPoint(name, point).x, point.y)
    // Each value is a snapshot, as a watcher's old value must be; and `position.value.x += 1` moves the camera.
    const handler: ProxyHandler<Point2D> = {
      set(_, key, value: number) {
        set({ ...camera[name], [key]: value })
        return true
      },
    }
    return computed({
      get(last?: Point2D) {
        const { x, y } = tracked.value[name]
        return last?.x === x && last.y === y ? last : new Proxy({ x, y }, handler)
      },
      set,
    })
  }

  return {
    tracked,
    position: pointRef('position', (x, y) => camera.moveTo(x, y)),
    fov: pointRef('fov', (x, y) => camera.setFov(x, y)),
    projection: pointRef('projection', (x, y) => camera.setProjection(x, y)),
    zoom: computed({
      get: () => tracked.value.zoom,
      set: zoom => camera.moveTo(camera.position.x, camera.position.y, zoom ?? NaN),
    }),
    viewport: computed(() => Object.freeze({ ...tracked.value.viewport })),
  }
}
