import { type MaybeRefOrGetter, type Ref, shallowReadonly, shallowRef, toValue } from 'vue'
import { expectNumber } from '../../../src/core/shared/errors/validation'
import type { FrameCallback, TaskOptions } from '../../../src/core/shared/loop/Scheduler'
import { toFps } from '../../../src/core/shared/loop/toFps'
import { frameLoop } from './frameLoop'
import { useReporter } from '../errors/reporting'
import { useFrameTask } from './useFrameTask'
import { watchChecked } from '../props/watchChecked'

/** Options of `useRenderLoop`. */
export interface UseRenderLoopOptions extends Omit<TaskOptions, 'fps' | 'priority'> {
  /** Within a phase, lower runs first, across components. @default 0 */
  priority?: MaybeRefOrGetter<number | undefined>
  /** Runs at most this often a second; 0 is no cap. @default 0 */
  fps?: MaybeRefOrGetter<number | undefined>
}

/** What `useRenderLoop` returns. */
export interface UseRenderLoopReturn {
  /** Stops the callback, which lets the loop sleep. */
  pause: () => void
  /** Starts it again. The time in between does not count. */
  resume: () => void
  /** False while paused, whether by you, by the scheduler or after an error. */
  isActive: Readonly<Ref<boolean>>
}

/**
 * Runs a callback on each frame. While it runs it keeps drawing the canvas that it is in, or the canvases below it,
 * and it rests while they are all paused or off screen. It needs no canvas.
 */
export function useRenderLoop(callback: FrameCallback, options: UseRenderLoopOptions = {}): UseRenderLoopReturn {
  const { fps, priority, ...fixed } = options
  const isActive = shallowRef(options.immediate ?? true)
  const task = useFrameTask(callback, {
    ...fixed,
    onActiveChange: value => {
      isActive.value = value
    },
  })
  const report = options.onError ?? useReporter()

  if (fps !== undefined)
    watchChecked(
      () => toValue(fps),
      value => {
        task.gate.fps = toFps(value, 'invalid-option')
      },
      report,
    )
  if (priority !== undefined) {
    watchChecked(
      () => toValue(priority),
      value => frameLoop.setPriority(task, expectNumber('priority', value ?? 0, -Infinity, Infinity, 'invalid-option')),
      report,
    )
  }
  return { pause: task.pause, resume: task.resume, isActive: shallowReadonly(isActive) }
}
