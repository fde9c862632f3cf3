import {
  type AnimationAction,
  type AnimationClip,
  AnimationMixer,
  LoopOnce,
  LoopPingPong,
  LoopRepeat,
  type Object3D,
} from 'three'
import { invalidValueError } from '../../shared/errors/validation'
import { unknownName } from '../../shared/errors/unknownName'

/** A clip by name or index, or several to play together. */
export type ClipChoice = string | number | readonly (string | number)[]
/** Forever, once, back and forth forever, or a number of times. */
export type ClipLoop = boolean | 'pingpong' | number

/** Plays the clips of one model, and knows when nothing moves any more. */
export class ClipPlayer {
  actions: AnimationAction[] = []
  private readonly mixer: AnimationMixer
  private fading: AnimationAction[] = []
  /** Seconds until the cross-fade is over. */
  private fadeLeft: number = 0
  private speed: number = 1

  constructor(
    root: Object3D,
    private readonly clips: readonly AnimationClip[],
  ) {
    this.mixer = new AnimationMixer(root)
  }

  /** The longest of the playing clips stands for them all. */
  get lead(): AnimationAction | undefined {
    return this.actions[0]
  }
  get isFinished(): boolean {
    return this.actions.every(isPaused)
  }
  get isMoving(): boolean {
    return this.fadeLeft > 0 || (this.speed !== 0 && !this.isFinished)
  }

  /** Starts clips from their beginning. Throws, with no change, if one is unknown. */
  play(choice: ClipChoice, fade: number, speed: number, loop: ClipLoop): void {
    const clips = [choice]
      .flat()
      .map(name => this.find(name))
      .sort((a, b) => b.duration - a.duration)
    checkLoop(loop)
    const next = clips.map(clip => this.mixer.clipAction(clip))
    this.fading = [...new Set([...this.fading, ...this.actions])].filter(action => !next.includes(action))
    const isFade = fade > 0 && this.fading.length > 0
    for (const action of this.fading) action.setEffectiveWeight(action.getEffectiveWeight()).fadeOut(fade)
    for (const action of next) {
      action.reset().setEffectiveWeight(1).play()
      action.clampWhenFinished = true
      if (speed < 0) action.time = action.getClip().duration
      if (isFade) action.fadeIn(fade)
    }
    this.actions = next
    this.fadeLeft = isFade ? fade : 0
    this.configure(speed, loop)
    this.update(0)
  }

  configure(speed: number, loop: ClipLoop): void {
    checkLoop(loop)
    this.speed = speed
    for (const action of this.actions) {
      // A clip without a duration is a pose; three would repeat it into NaN.
      const isOnce = loop === false || action.getClip().duration <= 0
      action.setLoop(
        isOnce ? LoopOnce : loop === 'pingpong' ? LoopPingPong : LoopRepeat,
        typeof loop === 'number' ? loop : Infinity,
      )
      action.timeScale = speed
    }
  }

  seek(seconds: number): void {
    for (const action of this.actions) {
      action.time = Math.min(Math.max(seconds, 0), action.getClip().duration)
      action.paused = false
    }
    this.update(0)
  }

  /** Skips the rest of a cross-fade. */
  endFade(): void {
    for (const action of this.actions) action.setEffectiveWeight(1)
    this.fadeLeft = 0
  }

  update(delta: number): void {
    this.fadeLeft -= delta
    if (this.fadeLeft <= 0) for (let action = this.fading.pop(); action; action = this.fading.pop()) action.stop()
    this.mixer.update(delta)
  }

  /** Returns the model to the pose that it had before. */
  stop(): void {
    this.mixer.stopAllAction()
    this.actions = []
    this.fading = []
    this.fadeLeft = 0
  }

  private find(name: string | number): AnimationClip {
    const clip = typeof name === 'number' ? this.clips[name] : this.clips.find(other => other.name === name)
    if (clip) return clip
    throw unknownName(
      'animation',
      name,
      this.clips.map(other => other.name),
      this.clips.length ? `An index from 0 to ${this.clips.length - 1} works too.` : '',
    )
  }
}

function checkLoop(loop: ClipLoop): void {
  if (typeof loop !== 'boolean' && loop !== 'pingpong' && !(loop >= 1))
    throw invalidValueError('loop', loop, 'true, false, "pingpong" or a count of at least 1', 'invalid-option')
}

const isPaused = (action: AnimationAction): boolean => action.paused
