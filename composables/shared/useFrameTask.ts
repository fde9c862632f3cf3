import { isClient, tryOnScopeDispose } from '@vueuse/core'
import { getCurrentInstance, onActivated, onDeactivated, onMounted } from 'vue'
import type { FrameCallback } from '../../src/core/loop/Scheduler'
import { type BoundTaskOptions, Task } from '../../src/core/loop/Task'
import { frameLoop } from './frameLoop'
import { useFrameScope } from './frameScope'
import { useReporter } from './reporting'

/** A task that lives with the calling component: it runs while that is mounted and active, and ends with its scope. */
export function useFrameTask(callback: FrameCallback, options: BoundTaskOptions): Task {
  const instance = getCurrentInstance()
  const bound: BoundTaskOptions = {
    ...options,
    targets: options.targets ?? useFrameScope().targets,
    onError: options.onError ?? useReporter(),
    isResting: !!instance && !instance.isMounted,
  }
  // A server runs no clean-up, so its tasks must never reach the loop that all requests share.
  if (instance && !isClient) return new Task(callback, bound, () => {})

  const task = frameLoop.add(callback, bound)
  tryOnScopeDispose(task.remove)
  if (instance) {
    const rest = (isResting: boolean) => (): void => {
      task.isResting = isResting
      frameLoop.sync()
    }
    onMounted(rest(false))
    onActivated(rest(false))
    onDeactivated(rest(true))
  }
  return task
}
