import { isClient, tryOnScopeDispose } from '@vueuse/core'
import { getCurrentInstance, type MaybeRefOrGetter, type Ref, shallowRef, toValue, watchEffect } from 'vue'
import type { Camera2D } from '../../../src/core/pixi/viewport/Camera2D'
import { expectPoint } from '../../../src/core/pixi/viewport/expectShape'
import { Follower, type FollowOptions } from '../../../src/core/pixi/viewport/Follower'
import type { Point2D } from '../../../src/core/pixi/viewport/Rect'
import type { DioramaError } from '../../../src/core/shared/errors/DioramaError'
import type { Task } from '../../../src/core/shared/loop/Task'
import { frameLoop } from '../../shared/loop/frameLoop'
import { useFrameScope } from '../../shared/loop/frameScope'
import type { Reporter } from '../../shared/errors/reporting'

/**
 * A point in the world, such as reactive state, a Pixi container or its component. While it is null the camera waits.
 */
export type FollowTarget = MaybeRefOrGetter<Point2D | { readonly object?: Point2D | null } | null | undefined>

export interface Following {
  isFollowing: Readonly<Ref<boolean>>
  follow: (target: FollowTarget, options?: FollowOptions) => void
  /** Looks at the target now. One that is not reactive may have moved unnoticed. */
  catchUp: () => void
}

/** After the app's callbacks, which move the target. */
const PRIORITY = 1000

/** Lets a camera follow a target. It takes frames only while the camera has somewhere to go. */
export function useFollow(camera: Camera2D, report: Reporter): Following {
  const { targets } = useFrameScope()
  const hasLoop = isClient || !getCurrentInstance()
  const isFollowing = shallowRef(false)
  let current: { target: FollowTarget; follower: Follower; unwatch?: () => void } | undefined
  let task: Task | undefined
  let isStepping = false

  function read(target: FollowTarget): Point2D | undefined {
    const value = toValue(target)
    const point = (
      value && typeof value === 'object' && !('x' in value) && 'object' in value ? value.object : value
    ) as Point2D | null | undefined
    return point == null || (point as { destroyed?: boolean }).destroyed
      ? undefined
      : expectPoint('The target to follow', point)
  }

  function step(delta: number): void {
    if (isStepping) return
    let isMoving = false
    isStepping = true
    try {
      const point = current && read(current.target)
      isMoving = !!point && current!.follower.step(point, delta)
    } catch (error) {
      follow(null)
      report(error as DioramaError)
    }
    isStepping = false
    if (isMoving && hasLoop) {
      task ??= frameLoop.add(times => step(times.delta), {
        name: 'camera',
        priority: PRIORITY,
        targets,
        isInternal: true,
      })
    } else {
      task?.remove()
      task = undefined
    }
  }
  const catchUp = (): void => step(0)

  function follow(target: FollowTarget, options: FollowOptions = {}): void {
    if (target != null) read(target)
    const next = target == null ? undefined : { target, follower: new Follower(camera, options) }
    current?.unwatch?.()
    current = next
    isFollowing.value = !!next
    if (current) current.unwatch = watchEffect(catchUp)
    else catchUp()
  }

  // A new size or zoom moves the limits that the bounds set.
  camera.events.on('change', catchUp)
  tryOnScopeDispose(() => follow(null))
  return { isFollowing, follow, catchUp }
}
