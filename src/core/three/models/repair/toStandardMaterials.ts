import { Loader, Material, type MeshPhongMaterial, MeshStandardMaterial, type Object3D } from 'three'
import { forEachDrawable } from './forEachDrawable'
import { neutralMaterial } from './neutralMaterial'
import { roughnessFromShininess } from './roughnessFromShininess'

const KEPT = [
  'color',
  'map',
  'emissive',
  'emissiveIntensity',
  'emissiveMap',
  'alphaMap',
  'aoMap',
  'lightMap',
  'bumpMap',
  'bumpScale',
  'normalMap',
  'normalScale',
  'flatShading',
  'wireframe',
] as const

function convert(material: Material): Material {
  if (material.name === Loader.DEFAULT_MATERIAL_NAME && material.type.startsWith('Mesh')) {
    const neutral = neutralMaterial()
    if (material.vertexColors) neutral.setValues({ vertexColors: true, color: 0xffffff })
    return neutral
  }
  if (material.type !== 'MeshPhongMaterial' && material.type !== 'MeshLambertMaterial') return material
  const old = material as MeshPhongMaterial
  const standard = new MeshStandardMaterial()
  Material.prototype.copy.call(standard, old)
  for (const key of KEPT) Object.assign(standard, { [key]: old[key] })
  standard.roughness = old.specular?.getHex() ? roughnessFromShininess(old.shininess) : 1
  // Exporters disagree on whether 0 or 1 is opaque, and nobody ships an invisible surface.
  if (standard.opacity === 0) Object.assign(standard, { opacity: 1, transparent: false })
  return standard
}

/** Replaces Phong and Lambert materials, which get no highlights from an environment, with physically based ones. */
export function toStandardMaterials(root: Object3D): void {
  const converted = new Map<Material, Material>()
  const replace = (material: Material): Material => {
    if (material && !converted.has(material)) converted.set(material, convert(material))
    return converted.get(material) ?? neutralMaterial()
  }
  forEachDrawable(root, drawable => {
    drawable.material = Array.isArray(drawable.material) ? drawable.material.map(replace) : replace(drawable.material)
  })
}
