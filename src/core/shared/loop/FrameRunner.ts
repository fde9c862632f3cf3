import { FrameClock } from './FrameClock'
import type { FrameTarget } from './FrameTarget'
import type { Task } from './Task'
import { TaskList } from './TaskList'

/** What happens in a frame: the phases in order, for every task and canvas. It knows nothing of when frames come. */
export class FrameRunner {
  readonly tasks: TaskList = new TaskList()
  /** The clock of tasks that belong to no canvas. */
  readonly freeClock: FrameClock = new FrameClock()
  /** Replaced, not mutated, so that a frame can go on with the array that it has. */
  targets: readonly FrameTarget[] = []
  private frame: number = 0
  private isInFrame: boolean = false

  private readonly keepsAwake = (task: Task): boolean =>
    (task.phase === 'update' || task.phase === 'fixed') && !!task.clock(this.freeClock)

  get wantsFrame(): boolean {
    for (let i = 0; i < this.targets.length; i++) if (this.targets[i]!.wantsFrame) return true
    return this.tasks.some(this.keepsAwake)
  }

  /** The first half of a frame: `fixed` and `update`. */
  update(time: number, delta: number, maxSteps: number): void {
    const {
      targets,
      freeClock,
      tasks: {
        phases: { fixed, update },
      },
    } = this
    this.frame++
    this.isInFrame = true
    freeClock.advance(time, delta, maxSteps)
    let steps = freeClock.steps
    for (let i = 0; i < targets.length; i++) {
      const { clock, isRunning } = targets[i]!
      clock.advance(time, isRunning ? delta : 0, maxSteps)
      if (clock.isDue) steps = Math.max(steps, clock.steps)
    }
    for (let step = 0; step < steps || step === 0; step++) {
      for (let i = 0; i < fixed.length; i++) {
        const task = fixed[i]!
        const clock = task.clock(freeClock)
        if (!clock?.isDue) continue
        const hasRun = step < clock.steps && task.advance(clock.fixedStep, clock.alpha)
        // Frames between two steps are drawn too: `alpha` has moved.
        if (hasRun || !task.gate.fps) markDirty(task)
      }
    }
    for (let i = 0; i < update.length; i++) {
      const task = update[i]!
      const clock = task.clock(freeClock)
      if (clock?.isDue && task.advance(clock.delta, clock.alpha)) markDirty(task)
    }
  }

  /** The second half: the three render phases, around each canvas that needs a picture. */
  drawAll(): void {
    const {
      targets,
      tasks: { phases },
    } = this
    try {
      this.runAround(phases.beforeRender, undefined)
      for (let i = 0; i < targets.length; i++) {
        if (targets[i]!.wantsFrame && (targets[i]!.clock.isDue || targets[i]!.isForced)) this.draw(targets[i]!)
      }
      this.runAround(phases.render, undefined)
      this.runAround(phases.afterRender, undefined)
    } finally {
      this.isInFrame = false
    }
  }

  draw(target: FrameTarget): void {
    if (target.isDrawing) return
    const { painter } = target
    const { phases } = this.tasks
    target.isDirty = false
    target.isDrawing = true
    try {
      if (!painter.begin()) return
      this.runAround(phases.beforeRender, target)
      painter.paint(this.runAround(phases.render, target))
      this.runAround(phases.afterRender, target)
      painter.end()
    } finally {
      target.isDrawing = false
    }
  }

  /** Runs the tasks of one canvas, or those of none. Returns whether there were any. */
  private runAround(tasks: readonly Task[], target: FrameTarget | undefined): boolean {
    const clock = target?.clock ?? this.freeClock
    let found = false
    for (let i = 0; i < tasks.length; i++) {
      const task = tasks[i]!
      if (!task.isRunnable || (target ? !task.targets.includes(target) : task.targets.length)) continue
      found = true
      // A frame's time is handed out once, however many draws the task surrounds.
      const hasTime = this.isInFrame && clock.isDue && task.frame !== this.frame
      task.frame = this.frame
      task.advance(hasTime ? clock.delta : 0, clock.alpha)
    }
    return found
  }
}

function markDirty({ targets }: Task): void {
  for (let i = 0; i < targets.length; i++) if (!targets[i]!.isPaused) targets[i]!.isDirty = true
}
