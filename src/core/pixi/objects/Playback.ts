import type { AnimatedSprite } from 'pixi.js'
import { invalidValueError } from '../../shared/errors/validation'
import type { Fields } from '../../shared/props/PropEngine'
import { pixi } from '../canvas/loadPixi'
import { TextureDefaults } from './TextureDefaults'

const OWN_PROPS = ['cursor', 'width', 'height', 'playing', 'currentFrame']

/** An animated sprite's `playing` and `current-frame`. Pixi stops and rewinds a sprite that gets new textures. */
export class Playback extends TextureDefaults<AnimatedSprite> {
  private textures: unknown = this.object.textures
  /** One that is borrowed goes on as it was, until the prop says otherwise. */
  private readonly playsByDefault: boolean = !this.node.props.object || this.object.playing
  private playing: boolean | undefined
  private frame: unknown
  private handBack: (() => void) | undefined

  override get props(): readonly string[] {
    return OWN_PROPS
  }

  override update(props: Fields, hasChanged: boolean): boolean {
    const { object } = this
    const isNew = object.textures !== this.textures
    const frame = props.currentFrame ?? props['current-frame']
    const playing =
      props.playing == null
        ? this.playsByDefault && frame == null
        : props.playing !== false && props.playing !== 'false'
    const isMoved = frame != null && (isNew || frame !== this.frame)
    if (isMoved) this.goTo(frame)
    if (isNew || playing !== this.playing) {
      if (playing) object.play()
      else object.stop()
      if (this.handBack) this.node.stage.player.wake(object)
    }
    this.textures = object.textures
    this.frame = frame
    this.playing = playing
    return super.update(props, hasChanged) || isMoved
  }

  show(isShown: boolean): void {
    this.handBack?.()
    this.handBack = isShown ? this.node.stage.player.add(this.object) : undefined
  }

  private goTo(frame: unknown): void {
    const { object } = this
    const index = Number(frame)
    if (index >= 0 && index <= object.totalFrames - 1) object.currentFrame = index
    else if (object.texture !== pixi.Texture.EMPTY)
      this.node.report(invalidValueError('currentFrame', frame, `a number from 0 to ${object.totalFrames - 1}`))
  }
}
