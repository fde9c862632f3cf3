import type { Fields } from '../../shared/props/PropEngine'
import { pixi } from '../canvas/loadPixi'
import { Drawing } from './Drawing'
import type { PixiNode } from './PixiNode'
import { Playback } from './Playback'
import { Sizing } from './Sizing'
import { TextureDefaults } from './TextureDefaults'

/** What a kind of Pixi object needs beyond having its properties set. */
export interface Behaviour {
  /** The props that it reads itself. */
  readonly props: readonly string[]
  /** After each update, with whether a property changed. Returns whether it changed the object. */
  update: (props: Fields, hasChanged: boolean) => boolean
  /** The object entered its parent or left it. */
  show?: (isShown: boolean) => void
  /** Its content may have another size: children came or moved, or a plain value changed. */
  arranged?: () => void
}

export function behaviourOf(object: unknown, node: PixiNode): Behaviour | undefined {
  if (object instanceof pixi.AnimatedSprite) return new Playback(node, object)
  if (object instanceof pixi.Sprite || object instanceof pixi.TilingSprite || object instanceof pixi.NineSliceSprite)
    return new TextureDefaults(node, object)
  if (object instanceof pixi.Graphics) return new Drawing(node, object)
  return object instanceof pixi.Container ? new Sizing(node, object) : undefined
}
