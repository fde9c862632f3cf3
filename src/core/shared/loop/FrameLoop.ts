import { invalidValueError, expectPositive } from '../errors/validation'
import { unknownName } from '../errors/unknownName'
import { Emitter } from '../events/Emitter'
import { displayTimeSource } from './displayTimeSource'
import { FrameRunner } from './FrameRunner'
import type { FrameTarget } from './FrameTarget'
import type { FrameCallback, Scheduler } from './Scheduler'
import { type BoundTaskOptions, PHASES, Task } from './Task'
import type { TimeSource } from './TimeSource'

/** When frames happen: subscribed to the time source while a task or a canvas wants one, and asleep otherwise. */
export class FrameLoop implements Scheduler {
  private readonly limits: { maxDelta: number; maxFixedSteps: number } = { maxDelta: 0.1, maxFixedSteps: 8 }
  private readonly runner: FrameRunner = new FrameRunner()
  private readonly events: Emitter<{ start: void; stop: void }> = new Emitter()
  private source: TimeSource = displayTimeSource
  private unsubscribe: (() => void) | undefined
  /** The source's time at the last frame or waking; NaN when unknown. */
  private sourceTime: number = NaN
  /** Unclamped, and continuous across sources: what the canvases' fps caps go by. */
  private time: number = 0
  private isInFrame: boolean = false

  /** `settle` resolves once the state that callbacks changed has reached the scene. The draw waits for it. */
  constructor(private readonly settle: () => Promise<unknown>) {}

  get maxDelta(): number {
    return this.limits.maxDelta
  }
  set maxDelta(seconds: number) {
    this.limits.maxDelta = expectPositive('maxDelta', seconds, 'invalid-option')
  }
  get maxFixedSteps(): number {
    return this.limits.maxFixedSteps
  }
  set maxFixedSteps(steps: number) {
    this.limits.maxFixedSteps = Math.ceil(expectPositive('maxFixedSteps', steps, 'invalid-option'))
  }
  get fixedStep(): number {
    return this.runner.freeClock.fixedStep
  }
  set fixedStep(seconds: number) {
    this.runner.freeClock.fixedStep = expectPositive('fixedStep', seconds, 'invalid-option')
  }

  get isRunning(): boolean {
    return !!this.unsubscribe
  }

  get timeSource(): TimeSource {
    return this.source
  }

  get allTasks(): Task[] {
    return PHASES.flatMap(phase => this.runner.tasks.phases[phase])
  }

  get tasks(): Task[] {
    return this.allTasks.filter(task => !task.options.isInternal)
  }

  add(callback: FrameCallback, options: BoundTaskOptions = {}): Task {
    const task: Task = new Task(callback, options, () => {
      if (task.isRemoved) this.runner.tasks.sweep()
      this.sync()
    })
    this.runner.tasks.add(task)
    if (task.isRunnable) this.sync()
    return task
  }

  setPriority(task: Task, priority: number): void {
    task.priority = priority
    this.runner.tasks.touch()
  }

  pause(name?: string): void {
    for (const task of this.select(name)) task.pause()
  }

  resume(name?: string): void {
    for (const task of this.select(name)) task.resume()
  }

  remove(name: string): boolean {
    const tasks = this.tasks.filter(task => task.name === name)
    for (const task of tasks) task.remove()
    return tasks.length > 0
  }

  clear(): void {
    for (const task of this.tasks) task.remove()
  }

  on(event: 'start' | 'stop', listener: () => void): () => void {
    return this.events.on(event, listener)
  }

  setTimeSource(source: TimeSource | null): void {
    if (source && typeof source.subscribe !== 'function')
      throw invalidValueError(
        'The time source',
        source,
        'an object with a subscribe function, or null',
        'invalid-option',
      )
    this.source = source ?? displayTimeSource
    this.sourceTime = NaN
    if (!this.unsubscribe) return
    this.unsubscribe()
    this.subscribe()
  }

  /** Makes a canvas part of the frames, and returns a function that takes it out again. */
  addTarget(target: FrameTarget): () => void {
    this.runner.targets = target.parent ? [target, ...this.runner.targets] : [...this.runner.targets, target]
    this.sync()
    return () => {
      this.runner.targets = this.runner.targets.filter(other => other !== target)
      this.sync()
    }
  }

  /** Draws a canvas now, with its render phases. */
  draw(target: FrameTarget): void {
    this.runner.draw(target)
    this.sync()
  }

  /** Wakes the loop or puts it to sleep, as its tasks and canvases now want. */
  sync(): void {
    if (this.isInFrame || this.runner.wantsFrame === this.isRunning) return
    if (this.unsubscribe) {
      this.unsubscribe()
      this.unsubscribe = undefined
    } else {
      this.subscribe()
    }
    this.events.emit(this.isRunning ? 'start' : 'stop', undefined)
  }

  private subscribe(): void {
    this.moveTo(this.source.now?.() ?? NaN)
    this.unsubscribe = this.source.subscribe(this.onFrame)
  }

  private moveTo(sourceTime: number): number {
    // A display's timestamp can lie just before the moment of waking.
    if (sourceTime < this.sourceTime && this.sourceTime - sourceTime < this.maxDelta) return 0
    const passed = Math.max(0, sourceTime - this.sourceTime) || 0
    this.sourceTime = sourceTime
    this.time += passed
    return passed
  }

  private readonly onFrame = (sourceTime: number): Promise<void> => {
    // A source that does not wait for the promise still gets whole frames, in order.
    this.finishFrame()
    const delta = Math.min(this.moveTo(sourceTime), this.maxDelta)
    this.isInFrame = true
    this.runner.update(this.time, delta, this.maxFixedSteps)
    return this.settle().then(this.finishFrame, this.finishFrame)
  }

  private readonly finishFrame = (): void => {
    if (!this.isInFrame) return
    try {
      this.runner.drawAll()
    } finally {
      this.isInFrame = false
      this.sync()
    }
  }

  private select(name: string | undefined): Task[] {
    const { tasks } = this
    const found = tasks.filter(task => name === undefined || task.name === name)
    if (name !== undefined && !found.length)
      throw unknownName(
        'frame task',
        name,
        tasks.map(task => task.name ?? ''),
      )
    return found
  }
}
