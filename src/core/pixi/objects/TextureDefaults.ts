import type { NineSliceSprite, Sprite, Texture, TilingSprite } from 'pixi.js'
import type { Fields } from '../../shared/props/PropEngine'
import { propName } from '../../shared/props/propName'
import { pixi } from '../canvas/loadPixi'
import { Sizing } from './Sizing'

const BORDERS = [
  ['left', 'leftWidth'],
  ['top', 'topHeight'],
  ['right', 'rightWidth'],
  ['bottom', 'bottomHeight'],
] as const

/**
 * Pixi's sprites take their anchor, borders and size from a texture only when they are made, and ours arrives later.
 */
export class TextureDefaults<T extends Sprite | TilingSprite | NineSliceSprite> extends Sizing<T> {
  private texture: Texture = this.object.texture

  override update(props: Fields, hasChanged: boolean): boolean {
    const { object } = this
    const { texture } = object
    if (texture !== this.texture && (texture.defaultAnchor || !(object instanceof pixi.Sprite)))
      this.adopt(texture, props)
    this.texture = texture
    return super.update(props, hasChanged)
  }

  private adopt({ defaultAnchor, defaultBorders, width, height }: Texture, props: Fields): void {
    const { object } = this
    const options = (props.args as unknown[] | undefined)?.[0]
    const given = Object.entries({ ...(options as object), ...props })
      .filter(([, value]) => value != null)
      .map(([key]) => propName(key))
    const isFree = (name: string): boolean => !given.some(other => other.startsWith(name))
    if (defaultAnchor && isFree('anchor')) object.anchor.copyFrom(defaultAnchor)
    if (object instanceof pixi.Sprite) return
    if (isFree('width')) object.width = width
    if (isFree('height')) object.height = height
    if (!defaultBorders || !(object instanceof pixi.NineSliceSprite)) return
    for (const [side, name] of BORDERS) if (isFree(name)) object[name] = defaultBorders[side]
  }
}
