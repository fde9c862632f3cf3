import { Color, type ShaderMaterial, type Texture } from 'three'
import { invalidValueError } from '../../shared/errors/validation'
import type { Fields } from '../../shared/props/PropEngine'
import { toPrimitiveLike } from '../../shared/props/toPrimitiveLike'
import { chooseColorSpace } from './autoColorSpace'
import { setColor } from './setColor'
import { isMath, setMath } from './setMath'
import { setUniforms } from './setUniforms'

export const isTextureSlot = (key: string): boolean =>
  key === 'map' || key === 'matcap' || key === 'environment' || key.endsWith('Map')
const isMaterial = (value: unknown): boolean => !!(value as Fields | undefined)?.isMaterial

/** What three would only stumble over while drawing is refused here, by name. */
function checkSlot(holder: Fields, key: string, value: Fields, label: string): void {
  if (holder.isObject3D && key === 'geometry' && !value.isBufferGeometry)
    throw invalidValueError(label, value, 'a BufferGeometry')
  if (holder.isObject3D && key === 'material' && !(Array.isArray(value) ? value.every(isMaterial) : value.isMaterial))
    throw invalidValueError(label, value, 'a Material, or an array of them')
  if (holder.isLight && key === 'target' && !value.isObject3D)
    throw invalidValueError(label, value, 'an Object3D, or use target-position')
  if ((holder.isMaterial || holder.isObject3D) && isTextureSlot(key) && !value.isTexture)
    throw invalidValueError(label, value, 'a Texture; useTexture loads one from a URL')
}

/** Sets one property of a three object from a prop's value. */
export function writeProp(holder: Fields, key: string, value: unknown, label: string): void {
  const current = holder[key]
  if (key === 'background' && holder.isScene) {
    holder[key] = typeof value === 'object' && !Array.isArray(value) ? value : setColor(new Color(), value, label)
  } else if (isMath(current)) {
    setMath(current, value, label)
  } else if (key === 'uniforms' && holder.isShaderMaterial) {
    setUniforms(holder as unknown as ShaderMaterial, value)
  } else {
    if (value !== null) checkSlot(holder, key, value as Fields, label)
    if ((value as Texture | null)?.isTexture) chooseColorSpace(value as Texture, key)
    holder[key] = toPrimitiveLike(current, value, label)
  }
}
