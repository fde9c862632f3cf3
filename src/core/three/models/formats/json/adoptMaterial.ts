import {
  CubeTexture,
  DataTexture,
  LineBasicMaterial,
  LineDashedMaterial,
  type Material,
  MeshBasicMaterial,
  MeshDepthMaterial,
  MeshLambertMaterial,
  MeshMatcapMaterial,
  MeshNormalMaterial,
  MeshPhongMaterial,
  MeshPhysicalMaterial,
  MeshStandardMaterial,
  MeshToonMaterial,
  PointsMaterial,
  RawShaderMaterial,
  ShaderMaterial,
  ShadowMaterial,
  SpriteMaterial,
  Texture,
} from 'three'
import { neutralMaterial } from '../../repair/neutralMaterial'

const MATERIALS: Record<string, new () => Material> = {
  LineBasicMaterial,
  LineDashedMaterial,
  MeshBasicMaterial,
  MeshDepthMaterial,
  MeshLambertMaterial,
  MeshMatcapMaterial,
  MeshNormalMaterial,
  MeshPhongMaterial,
  MeshPhysicalMaterial,
  MeshStandardMaterial,
  MeshToonMaterial,
  PointsMaterial,
  RawShaderMaterial,
  ShaderMaterial,
  ShadowMaterial,
  SpriteMaterial,
}

/** A texture whose image failed becomes none: three would draw it black. */
function adoptTexture(source: Texture): Texture | null {
  if (!source.image) return null
  const texture: Texture =
    'isCubeTexture' in source ? new CubeTexture() : 'isDataTexture' in source ? new DataTexture() : new Texture()
  return texture.copy(source)
}

/** Rebuilds a material of another copy of three with the app's classes. `textures` holds those already rebuilt. */
export function adoptMaterial(source: Material, textures: Map<Texture, Texture | null>): Material {
  const Class = MATERIALS[source.type]
  if (!Class) return neutralMaterial(source.name)
  const material = new Class().copy(source)
  for (const owner of [material, ...Object.values((material as ShaderMaterial).uniforms ?? {})]) {
    for (const [slot, value] of Object.entries(owner) as [string, Texture | null][]) {
      if (!value?.isTexture) continue
      if (!textures.has(value)) textures.set(value, adoptTexture(value))
      Object.assign(owner, { [slot]: textures.get(value) })
    }
  }
  return material
}
