import type {
  ColorSource,
  IParticle,
  ParticleOptions,
  Point,
  Rectangle,
  Sprite,
  TextStyleOptions,
  Texture,
} from 'pixi.js'
import { invalidValueError, expectNumber } from '../../shared/errors/validation'
import type { Fields } from '../../shared/props/PropEngine'
import { toPrimitiveLike } from '../../shared/props/toPrimitiveLike'
import { pixi } from '../canvas/loadPixi'

export const isPoint = (value: unknown): value is Point =>
  value instanceof pixi.ObservablePoint || value instanceof pixi.Point
const isPlain = (value: unknown): value is Fields => (value as object | null)?.constructor === Object
const isTexture = (value: unknown): boolean => value instanceof pixi.Texture && !value.destroyed
const isFrame = (value: unknown): boolean =>
  isTexture(value) || (isPlain(value) && isTexture(value.texture) && (value.time as number) > 0)

function setPoint(point: Point, value: unknown, label: string): void {
  let x = typeof value === 'string' && value.trim() ? Number(value) : value
  let y = x
  if (Array.isArray(value)) {
    x = value.length === 2 ? value[0] : undefined
    y = value[1]
  } else if (typeof value === 'object') {
    ;({ x, y } = value as Fields)
  }
  if (!Number.isFinite(x) || !Number.isFinite(y))
    throw invalidValueError(label, value, '[x, y], { x, y }, or one finite number for both')
  point.set(x as number, y as number)
}

function toArea(value: unknown, label: string): unknown {
  if (typeof (value as Rectangle).contains === 'function') return value
  const sides = Array.isArray(value) ? value : ['x', 'y', 'width', 'height'].map(key => (value as Fields)[key])
  if (sides.length !== 4 || !sides.every(Number.isFinite))
    throw invalidValueError(label, value, '{ x, y, width, height }, or a Pixi shape')
  return new pixi.Rectangle(...(sides as number[]))
}

function toTint(value: unknown, label: string): number {
  if (typeof value === 'number') return expectNumber(label, value, 0, 0xffffff)
  try {
    return pixi.Color.shared.setValue(value as ColorSource).toNumber()
  } catch {
    throw invalidValueError(label, value, 'a CSS colour or a hex number')
  }
}

function toParticle(value: unknown, label: string): IParticle {
  if (!isTexture((value as Fields | null)?.texture))
    throw invalidValueError(`An item of ${label}`, value, 'a Particle, or its options with a texture')
  return isPlain(value) && value.color === undefined
    ? new pixi.Particle(value as unknown as ParticleOptions)
    : (value as IParticle)
}

/** Converts what has a shorthand, and refuses by name what Pixi would only stumble over while drawing. */
function convert(holder: Fields, key: string, value: unknown, label: string): unknown {
  const check = (isRight: boolean, wanted: string): unknown => {
    if (isRight) return value
    throw invalidValueError(label, value, wanted)
  }
  switch (key) {
    case 'tint':
      return toTint(value, label)
    case 'fill':
    case 'stroke':
    case 'color':
      return value
    case 'hitArea':
    case 'filterArea':
    case 'boundsArea':
    case 'cullArea':
      return toArea(value, label)
    case 'texture':
      return check(isTexture(value), 'a Texture that is not destroyed; usePixiAsset loads one from a URL')
    case 'textures':
      return check(
        Array.isArray(value) && value.length > 0 && value.every(isFrame),
        'a list of Textures, or of { texture, time }',
      )
    case 'mask':
      return check(
        value instanceof pixi.Container || typeof value === 'number',
        "a Container, such as a template ref's object",
      )
    case 'filters':
      return check(
        [value].flat().every(filter => filter instanceof pixi.Filter),
        'a Filter, or a list of them',
      )
    case 'geometry':
      return check(typeof (value as Fields).getBuffer === 'function', 'a Geometry from Pixi')
    case 'particleChildren':
      return (check(Array.isArray(value), 'a list of particles') as unknown[]).map(item => toParticle(item, label))
    case 'style':
      check(typeof value === 'object', 'a TextStyle, or its options')
      // Made here, as the setter lets go of the old style before it finds fault with the new.
      if (isPlain(value) && holder instanceof pixi.Text) return new pixi.TextStyle(value as TextStyleOptions)
      return isPlain(value) && holder instanceof pixi.BitmapText
        ? new pixi.TextStyle({ fill: 0xffffff, ...value })
        : value
    default:
      return toPrimitiveLike(holder[key], value, label)
  }
}

/**
 * Pixi would go back to a sprite's `width` and `height` with any new texture, in the middle of an action on its scale
 * too.
 */
function setTexture(sprite: Sprite, texture: Texture): void {
  const {
    scale,
    scale: { x, y },
    texture: { orig: last },
  } = sprite
  sprite.texture = texture
  if (last.width === texture.orig.width) scale.x = x
  if (last.height === texture.orig.height) scale.y = y
}

/** Sets one property of a Pixi object from a prop's value. */
export function writePixiProp(holder: Fields, key: string, value: unknown, label: string): void {
  const current = holder[key]
  if (typeof value === 'number' && typeof current === 'number' && key !== 'tint')
    holder[key] = expectNumber(label, value)
  else if (value !== null && isPoint(current)) setPoint(current, value, label)
  else if (key === 'texture' && holder instanceof pixi.Sprite && isTexture(value) && isTexture(current))
    setTexture(holder, value as Texture)
  else holder[key] = value === null ? null : convert(holder, key, value, label)
}
