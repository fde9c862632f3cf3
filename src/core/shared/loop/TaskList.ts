import type { FramePhase } from './Scheduler'
import { PHASES, type Task } from './Task'

/** Tasks by phase and priority. A change makes new arrays, so that a frame can go on with the ones that it has. */
export class TaskList {
  private all: Task[] = []
  private byPhase: Record<FramePhase, readonly Task[]> | undefined
  private hasRemoved: boolean = false

  add(task: Task): void {
    this.all.push(task)
    this.touch()
  }

  /**
   * Call after a removal. A task holds its component, and the next frame may never come, so they go after this tick.
   */
  sweep(): void {
    this.touch()
    if (this.hasRemoved) return
    this.hasRemoved = true
    queueMicrotask(() => {
      this.hasRemoved = false
      this.all = this.all.filter(task => !task.isRemoved)
    })
  }

  /** Call after a change of priority. */
  touch(): void {
    this.byPhase = undefined
  }

  get phases(): Record<FramePhase, readonly Task[]> {
    if (this.byPhase) return this.byPhase
    const sorted = (phase: FramePhase): Task[] =>
      this.all.filter(task => task.phase === phase && !task.isRemoved).sort((a, b) => a.priority - b.priority)
    return (this.byPhase = Object.fromEntries(PHASES.map(phase => [phase, sorted(phase)])) as Record<
      FramePhase,
      Task[]
    >)
  }

  /** Whether any task passes, without sorting. */
  some(test: (task: Task) => boolean): boolean {
    return this.all.some(test)
  }
}
