import type { AnimatedSprite, Ticker } from 'pixi.js'
import { toDioramaError } from '../../shared/errors/toDioramaError'
import type { FrameLoop } from '../../shared/loop/FrameLoop'
import type { FrameTimes } from '../../shared/loop/Scheduler'
import type { Task } from '../../shared/loop/Task'
import { pixi } from '../canvas/loadPixi'
import type { PixiStage } from '../canvas/PixiStage'

/** Pixi counts time in frames of this rate. */
const FRAME_RATE = 60

/** Plays a stage's animated sprites on our loop, in place of Pixi's shared ticker, and only while one is playing. */
export class SpritePlayer {
  private readonly sprites: AnimatedSprite[] = []
  /** It is never started, and only carries the time. */
  private ticker: Ticker | undefined
  private task: Task | undefined

  constructor(
    private readonly stage: PixiStage,
    private readonly loop: FrameLoop,
  ) {}

  /** Returns a function that hands the sprite back. */
  add(sprite: AnimatedSprite): () => void {
    const { autoUpdate } = sprite
    sprite.autoUpdate = false
    this.sprites.push(sprite)
    this.wake(sprite)
    return () => {
      this.sprites.splice(this.sprites.indexOf(sprite), 1)
      sprite.autoUpdate = autoUpdate
      if (!this.sprites.length) this.sleep()
    }
  }

  /** Call when a sprite, or any, may have begun to play. */
  wake(sprite?: AnimatedSprite): void {
    const { target } = this.stage
    if (this.task || !target || !(sprite ? isPlaying(sprite) : this.sprites.some(isPlaying))) return
    this.task = this.loop.add(this.step, { name: 'animated sprites', targets: [target], isInternal: true })
  }

  private sleep(): void {
    this.task?.remove()
    this.task = undefined
  }

  private readonly step = ({ delta }: FrameTimes): void => {
    const { sprites } = this
    const ticker = (this.ticker ??= new pixi.Ticker())
    ticker.deltaTime = delta * FRAME_RATE
    for (let i = 0; i < sprites.length; i++) {
      try {
        sprites[i]!.update(ticker)
      } catch (cause) {
        sprites[i]?.stop()
        this.stage.events.emit(
          'error',
          toDioramaError(cause, 'task-failed', 'An animated sprite threw and was stopped', 'Check its listeners.'),
        )
      }
    }
    if (!sprites.some(isPlaying)) this.sleep()
  }
}

const isPlaying = (sprite: AnimatedSprite): boolean => sprite.playing && sprite.totalFrames > 1
