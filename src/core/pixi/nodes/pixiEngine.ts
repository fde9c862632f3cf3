import type { Point, Texture } from 'pixi.js'
import { Holdings } from '../../resources/Holdings'
import { isOwned } from '../../resources/ownership'
import type { PropEngine } from '../../tree/PropEngine'
import { assetOf } from '../assets/PixiAsset'
import { isPoint, writePixiProp } from './writePixiProp'

/** Deep enough for `args` with frames of an animation in it. */
const MAX_DEPTH = 4
const NULLABLE = ['mask', 'filters', 'hitArea', 'filterArea', 'boundsArea', 'cullArea', 'shader', 'cursor']

/** Takes shares in the loaded assets that a value's textures are from. */
function retain(value: unknown, holdings: Holdings | undefined, depth: number): Holdings | undefined {
  if (typeof value !== 'object' || value === null) return holdings
  if ((value as Texture).isTexture) {
    const asset = assetOf(value as Texture)
    if (asset && isOwned(asset)) (holdings ??= new Holdings()).own(asset)
  } else if (depth < MAX_DEPTH && (Array.isArray(value) ? typeof value[0] === 'object' : value.constructor === Object)) {
    for (const item of Object.values(value)) holdings = retain(item, holdings, depth + 1)
  }
  return holdings
}

/** Props on Pixi's objects. */
export const pixiEngine: PropEngine = {
  write: writePixiProp,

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
  retain: value => retain(value, undefined, 0),
}
