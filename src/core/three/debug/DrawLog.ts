import type { Task } from '../../shared/loop/Task'
import type { Stage } from '../canvas/Stage'

const KEPT = 12

/** Why a canvas draws, or does not. */
export interface DrawReasons {
  state: string
  /** The tasks that keep it awake. */
  tasks: string[]
  /** What asked for its latest draws, newest first. */
  invalidations: { cause: string; count: number }[]
}

export const describeTask = ({ name, phase, options }: Task): string =>
  `${name ?? 'unnamed'} (${phase})${options.owner ? ` in <${options.owner}>` : ''}`

/** The functions that led to a call, less this file's and the stage's own. */
function caller(): string {
  const frames =
    new Error().stack
      ?.split('\n')
      .filter(line => /:\d+/.test(line) && !/DrawLog|Emitter|[ .]emit|[ .]invalidate/.test(line)) ?? []
  return frames
    .slice(0, 2)
    .map(line =>
      line
        .trim()
        .replace(/^at /, '')
        .replace(/\(?\w+:\/\/\S*\/([^/?:]+)[^:]*(:\d+):\d+\)?/, '($1$2)'),
    )
    .join(' from ')
}

/** Records what makes a stage draw. */
export class DrawLog {
  readonly dispose: () => void
  private readonly counts: Map<string, number> = new Map()

  constructor(private readonly stage: Stage) {
    this.dispose = stage.events.on('invalidate', source => {
      // A stack trace is costly, and thousands of objects may mount at once: only the first cause of a draw gets one.
      if (typeof source !== 'string' && stage.target.isDirty) return
      const cause = typeof source === 'string' ? `a prop of <${source}>` : caller()
      const count = this.counts.get(cause) ?? 0
      this.counts.delete(cause)
      this.counts.set(cause, count + 1)
      if (this.counts.size > KEPT) this.counts.delete(this.counts.keys().next().value!)
    })
  }

  get tasks(): Task[] {
    return this.stage.loop.allTasks.filter(task => task.targets.includes(this.stage.target))
  }

  explain(): DrawReasons {
    const { target } = this.stage
    const tasks = target.isRunning
      ? this.tasks
          .filter(task => task.isRunnable && (task.phase === 'fixed' || task.phase === 'update'))
          .map(describeTask)
      : []
    const state = !target.isLive
      ? 'not drawing: off screen, without a size or without a context'
      : target.mode === 'manual'
        ? 'drawing only on render()'
        : tasks.length
          ? 'drawing for its tasks'
          : target.wantsFrame
            ? target.isDirty
              ? 'about to draw a change'
              : 'drawing: render-mode is "always"'
            : target.isPaused
              ? 'paused'
              : 'asleep'
    return { state, tasks, invalidations: [...this.counts].reverse().map(([cause, count]) => ({ cause, count })) }
  }
}
