import type { BufferAttribute, BufferGeometry, DirectionalLight, LightShadow, PerspectiveCamera } from 'three'
import type { Fields } from '../../shared/props/PropEngine'
import { isMath } from './setMath'

/** Numbers that are built into a material's shader. The others are uniforms or GL state. */
const SHADER_NUMBERS = ['side', 'blending', 'normalMapType', 'combine', 'depthPacking']
/** What a texture passes as a matrix, without a new upload. */
const TEXTURE_TRANSFORM = ['offset', 'repeat', 'center', 'rotation', 'matrix', 'name', 'userData']

function freeShadowMap(shadow: LightShadow | undefined): void {
  if (!shadow?.map) return
  shadow.dispose()
  shadow.map = shadow.mapPass = null
}

/** Drops what three derived from a geometry's data, and its GL buffers, which cannot change size. */
export function resetGeometry(geometry: BufferGeometry): void {
  geometry.dispose()
  geometry.boundingBox = geometry.boundingSphere = null
}

/** Does what three asks for after a property was set: the `needsUpdate` flags and `update…` calls. */
export function refreshAfterWrite(holder: Fields, key: string, isLast: boolean): void {
  const value = holder[key]
  if (holder.isObject3D) {
    if (holder.isCamera) (holder as unknown as Partial<PerspectiveCamera>).updateProjectionMatrix?.()
    else if (!holder.isLight)
      return void (
        key === 'geometry' &&
        isLast &&
        (holder.updateMorphTargets as (() => void) | undefined)?.call(holder)
      )
    else if (key === 'target') (value as DirectionalLight['target']).updateMatrixWorld()
    else if (key === 'castShadow' && !value) freeShadowMap(holder.shadow as LightShadow | undefined)
  } else if (holder.isMaterial) {
    if (typeof value === 'number' ? SHADER_NUMBERS.includes(key) : key !== 'uniforms' && !isMath(value))
      holder.needsUpdate = true
  } else if (holder.isTexture) {
    if (!TEXTURE_TRANSFORM.includes(key) && !holder.isRenderTargetTexture && holder.image) holder.needsUpdate = true
  } else if (holder.isBufferAttribute && key === 'array') {
    const attribute = holder as unknown as BufferAttribute
    holder.count = attribute.array.length / attribute.itemSize
    attribute.needsUpdate = true
  } else if (key === 'mapSize' && holder.camera) {
    freeShadowMap(holder as unknown as LightShadow)
  }
}
