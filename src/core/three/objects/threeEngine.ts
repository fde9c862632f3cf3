import type { BufferGeometry, Object3D, ShaderMaterial } from 'three'
import { retainWithin } from '../../shared/resources/retainWithin'
import type { Fields, PropEngine } from '../../shared/props/PropEngine'
import { refreshAfterWrite, resetGeometry } from './refreshAfterWrite'
import { isMath, setMath } from './setMath'
import { setUniforms } from './setUniforms'
import { isPlaceholder, ownCopy } from './placeholders'
import { isTextureSlot, writeProp } from './writeProp'

/** Marks a key that a plain object did not have. */
const ABSENT = Symbol()
const isSetInPlace = (holder: Fields, key: string): boolean => isMath(holder[key]) && key !== 'background'
const isUniforms = (holder: Fields, key: string): boolean => key === 'uniforms' && !!holder.isShaderMaterial
const itself = (part: object): object => part

/** Props on three's objects. */
export const threeEngine: PropEngine = {
  write: writeProp,
  didChange: refreshAfterWrite,

  move(object, key, value) {
    if (key !== 'position' || !object.isObject3D || !Array.isArray(value) || value.length !== 3) return false
    const isFinite = Number.isFinite(value[0]) && Number.isFinite(value[1]) && Number.isFinite(value[2])
    if (isFinite) (object as unknown as Object3D).position.fromArray(value)
    return isFinite
  },

  willChange(holder, key) {
    if (holder.isBufferGeometry && (key === 'attributes' || key === 'index' || key === 'morphAttributes'))
      resetGeometry(holder as unknown as BufferGeometry)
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
    else holder[key] = isPlaceholder(saved) ? ownCopy(holder, saved) : saved
  },

  isNullable: (holder, key) =>
    holder[key] == null ||
    isTextureSlot(key) ||
    key === 'background' ||
    key === 'fog' ||
    key === 'index' ||
    key === 'clippingPlanes',
  isSlot: (holder, key) => holder[key] == null || key === 'material' || key === 'geometry',
  // Objects refer to each other (a light's target), and references in a circle would never be released.
  retain: value => ((value as Fields | null)?.isObject3D ? undefined : retainWithin(value, itself)),
}
