import type { BufferGeometry, ShaderMaterial } from 'three'
import { Holdings } from '../resources/Holdings'
import { isOwned } from '../resources/ownership'
import type { Fields, PropEngine } from '../tree/PropEngine'
import { refreshAfterWrite, resetGeometry } from './refreshAfterWrite'
import { isMath, setMath } from './setMath'
import { setUniforms } from './setUniforms'
import { isStandIn, ownCopy } from './standIns'
import { isTextureSlot, writeProp } from './writeProp'

const MAX_DEPTH = 5
/** Marks a key that a plain object did not have. */
const ABSENT = Symbol()
const isSetInPlace = (holder: Fields, key: string): boolean => isMath(holder[key]) && key !== 'background'
const isUniforms = (holder: Fields, key: string): boolean => key === 'uniforms' && !!holder.isShaderMaterial

/** Takes shares in a value, or in the arrays and plain objects of it. Each resource sees to its own needs. */
function retain(value: unknown, holdings: Holdings | undefined, depth: number): Holdings | undefined {
  if (typeof value !== 'object' || value === null) return holdings
  if (isOwned(value)) {
    (holdings ??= new Holdings()).own(value)
  } else if (depth < MAX_DEPTH && (Array.isArray(value) ? typeof value[0] !== 'number' : Object.getPrototypeOf(value) === Object.prototype)) {
    for (const item of Object.values(value)) holdings = retain(item, holdings, depth + 1)
  }
  return holdings
}

/** Props on three's objects. */
export const threeEngine: PropEngine = {
  write: writeProp,
  didChange: refreshAfterWrite,

  willChange(holder, key) {
    if (holder.isBufferGeometry && (key === 'attributes' || key === 'index' || key === 'morphAttributes')) resetGeometry(holder as unknown as BufferGeometry)
  },

  save(holder, key) {
    const current = holder[key] as Fields & { clone?: () => unknown }
    if (isSetInPlace(holder, key)) return current.clone?.() ?? { mask: current.mask }
    if (isUniforms(holder, key)) return { ...current }
    return current !== undefined || key in holder ? current : ABSENT
  },

  restore(holder, key, saved) {
    if (saved === ABSENT) delete holder[key]
    else if (isSetInPlace(holder, key)) setMath(holder[key]!, saved, key)
    else if (isUniforms(holder, key)) setUniforms(holder as unknown as ShaderMaterial, saved)
    else holder[key] = isStandIn(saved) ? ownCopy(holder, saved) : saved
  },

  isNullable: (holder, key) => holder[key] == null || isTextureSlot(key) || key === 'background' || key === 'fog' || key === 'index' || key === 'clippingPlanes',
  isSlot: (holder, key) => holder[key] == null || key === 'material' || key === 'geometry',
  // Objects refer to each other (a light's target), and shares in a circle would never be given back.
  retain: value => (value as Fields | null)?.isObject3D ? undefined : retain(value, undefined, 0),
}
