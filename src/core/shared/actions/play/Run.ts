import { invalidValueError, expectNumber, expectOneOf } from '../../errors/validation'
import { Emitter } from '../../events/Emitter'
import type { Action, Step } from '../Action'
import type { ActionEvents, ActionResult, ActionRun, RunOptions } from './ActionRun'
import type { Cruise } from './Cruise'
import { Timeline } from './Timeline'

const EVENTS: readonly (keyof ActionEvents)[] = ['start', 'update', 'repeat', 'end', 'cancel']

/** Who gives a run its frames. */
export interface RunHost {
  /** Its state, its speed or its target changed. */
  changed: (run: Run) => void
  failed: (cause: unknown) => void
}

/** Plays an action on a target. */
export class Run implements ActionRun {
  state: ActionRun['state']
  /** None while the run waits for a ref to be filled. */
  target: object | undefined
  /** Whether time passes for it. */
  isMoving: boolean = false
  private rate: number = 1
  private readonly timeline: Timeline = new Timeline(laps => this.events?.emit('repeat', laps))
  /** Set from binding until the first frame. */
  private unstarted: Step | undefined
  private isThrough: boolean = false
  private events: Emitter<ActionEvents> | undefined
  private result: Promise<ActionResult> | undefined
  private resolve: ((result: ActionResult) => void) | undefined

  constructor(
    private readonly action: Action,
    { speed = 1, paused }: RunOptions,
    private readonly host: RunHost,
  ) {
    this.state = paused ? 'paused' : 'running'
    this.rate = toSpeed(speed)
  }

  get isOver(): boolean {
    return this.state === 'finished' || this.state === 'cancelled'
  }
  get elapsed(): number {
    return this.timeline.cruise?.timeOf(this.timeline.row) ?? this.timeline.time
  }
  get progress(): number {
    return this.isThrough ? 1 : Math.min(1, this.elapsed / this.action.duration || 0)
  }
  get speed(): number {
    return this.rate
  }
  set speed(speed: number) {
    this.rate = toSpeed(speed)
    this.enter(this.state)
  }

  readonly pause = (): void => this.enter('paused')
  readonly resume = (): void => this.enter('running')
  readonly cancel = (): void => this.end('cancelled')

  on<Name extends keyof ActionEvents>(event: Name, listener: (payload: ActionEvents[Name]) => void): () => void {
    expectOneOf('The event of a run', event, EVENTS, 'invalid-option')
    if (typeof listener !== 'function')
      throw invalidValueError(`The listener for "${event}"`, listener, 'a function', 'invalid-option')
    this.land()
    return (this.events ??= new Emitter()).on(event, listener)
  }

  then<Done = ActionResult, Failed = never>(
    onDone?: ((result: ActionResult) => Done | PromiseLike<Done>) | null,
    onFailed?: ((reason: unknown) => Failed | PromiseLike<Failed>) | null,
  ): Promise<Done | Failed> {
    this.result ??= new Promise(resolve => {
      this.resolve = resolve
    })
    if (this.isOver) this.settle()
    return this.result.then(onDone, onFailed)
  }

  /** Throws, with nothing changed, if the target cannot do the action. */
  bind(target: object): void {
    this.unstarted = this.action.bind(target, this.timeline, () => {
      this.isThrough = true
    })
    this.target = target
    this.enter(this.state)
  }

  /** Runs a frame, and moves into `row` of the fast lane if the next ones will be plain. */
  advance(delta: number, cruise: Cruise, row: number): void {
    this.land()
    if (this.unstarted && !this.begin(this.unstarted)) return
    this.timeline.advance(delta * this.rate)
    if (this.events && !this.isOver) this.events.emit('update', this.progress)
    if (this.isThrough) this.end('finished')
    else if (this.isMoving && !this.events?.has('update')) cruise.board(row, this.timeline, this.rate)
  }

  /** Leaves the fast lane. */
  land(): void {
    this.timeline.land()
  }

  private begin(step: Step): boolean {
    this.unstarted = undefined
    this.events?.emit('start', undefined)
    step.start()
    return this.isMoving
  }

  private enter(state: ActionRun['state']): void {
    if (this.isOver) return
    this.land()
    this.state = state
    this.isMoving = state === 'running' && this.rate > 0 && !!this.target
    this.timeline.isHalted = !this.isMoving
    this.host.changed(this)
  }

  private end(state: 'finished' | 'cancelled'): void {
    if (this.isOver) return
    this.timeline.clear()
    this.enter(state)
    this.settle()
    try {
      this.events?.emit(state === 'finished' ? 'end' : 'cancel', undefined)
    } catch (cause) {
      this.host.failed(cause)
    }
  }

  private settle(): void {
    this.resolve?.({ isCancelled: this.state === 'cancelled' })
  }
}

const toSpeed = (speed: number): number => expectNumber('The speed of a run', speed, 0, Infinity, 'invalid-option')
