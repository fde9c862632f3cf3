import type { Point, Texture } from 'pixi.js'
import { retainWithin } from '../../shared/resources/retainWithin'
import type { PropEngine } from '../../shared/props/PropEngine'
import { assetOf } from '../assets/PixiAsset'
import { isPoint, writePixiProp } from './writePixiProp'

const NULLABLE = ['mask', 'filters', 'hitArea', 'filterArea', 'boundsArea', 'cullArea', 'shader', 'cursor']

/** A texture is kept alive by the loaded asset that it is from. */
const assetOfPart = (part: object): object | undefined =>
  (part as Texture).isTexture ? assetOf(part as Texture) : undefined

/** Props on Pixi's objects. */
export const pixiEngine: PropEngine = {
  write: writePixiProp,

  move(object, key, value) {
    if (!Number.isFinite(value) || object.destroyed) return false
    // By name, which is faster than by a key.
    if (key === 'x') object.x = value
    else if (key === 'y') object.y = value
    else return false
    return true
  },

  save(holder, key) {
    const current = holder[key]
    return isPoint(current) ? { x: current.x, y: current.y } : current
  },

  restore(holder, key, saved) {
    if (holder.destroyed) return
    const current = holder[key]
    if (isPoint(current)) current.copyFrom(saved as Point)
    else holder[key] = saved
  },

  isNullable: (holder, key) => NULLABLE.includes(key) || holder[key] == null,
  isSlot: (holder, key) => holder[key] == null,
  willChange() {},
  didChange(holder, key) {
    if (key === 'particleChildren' && !holder.destroyed) (holder.update as () => void)()
  },
  retain: value => retainWithin(value, assetOfPart),
}
