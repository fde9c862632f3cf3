import { isClient, tryOnScopeDispose } from '@vueuse/core'
import { getCurrentInstance, watch } from 'vue'
import type { FrameCallback } from '../../../src/core/shared/loop/Scheduler'
import { type BoundTaskOptions, Task } from '../../../src/core/shared/loop/Task'
import { frameLoop } from './frameLoop'
import { useFrameScope } from './frameScope'
import { isInComponent } from '../lifecycle/isInComponent'
import { useReporter } from '../errors/reporting'
import { useIsShown } from '../lifecycle/useIsShown'

/** A task that lives with the calling component: it runs while that is mounted and active, and ends with its scope. */
export function useFrameTask(callback: FrameCallback, options: BoundTaskOptions): Task {
  const instance = getCurrentInstance()
  const hasComponent = isInComponent()
  const bound: BoundTaskOptions = {
    ...options,
    targets: options.targets ?? useFrameScope().targets,
    onError: options.onError ?? useReporter(),
    owner: instance?.type.name ?? instance?.type.__name,
    isSuspended: hasComponent && !instance?.isMounted,
  }
  // A server runs no clean-up, so its tasks must never reach the loop that all requests share.
  if (hasComponent && !isClient) return new Task(callback, bound, () => {})

  const task = frameLoop.add(callback, bound)
  tryOnScopeDispose(task.remove)
  if (hasComponent) {
    // The library's own render phases go on in an inactive scene: they are what hides its labels and boxes.
    const isShown = useIsShown(!options.isInternal || task.phase === 'update' || task.phase === 'fixed')
    watch(
      isShown,
      shown => {
        task.isSuspended = !shown
        frameLoop.sync()
      },
      { flush: 'sync' },
    )
  }
  return task
}
