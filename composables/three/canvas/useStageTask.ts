import type { FrameCallback, TaskOptions } from '../../../src/core/shared/loop/Scheduler'
import type { Task } from '../../../src/core/shared/loop/Task'
import { useFrameTask } from '../../shared/loop/useFrameTask'
import type { StageContext } from './StageContext'

/** One of the library's own tasks, for one stage alone. */
export function useStageTask({ stage }: StageContext, callback: FrameCallback, options: TaskOptions): Task {
  return useFrameTask(callback, { ...options, targets: [stage.target], isInternal: true })
}
