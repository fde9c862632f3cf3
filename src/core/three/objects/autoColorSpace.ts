import { NoColorSpace, SRGBColorSpace, type Texture } from 'three'

const COLOR_SLOTS = [
  'map',
  'emissiveMap',
  'sheenColorMap',
  'specularColorMap',
  'specularMap',
  'matcap',
  'envMap',
  'lightMap',
  'background',
  'environment',
]

const undecided = new WeakSet<Texture>()

/** Lets an image's use decide its colour space. Until it has one, it counts as colour. */
export function markAutoColorSpace(texture: Texture): void {
  texture.colorSpace = SRGBColorSpace
  undecided.add(texture)
}

/** Makes a marked texture data in a data slot. One that is also used as colour stays colour. */
export function chooseColorSpace(texture: Texture, slot: string): void {
  const isColor = COLOR_SLOTS.includes(slot)
  if (!undecided.has(texture) || !(isColor || slot.endsWith('Map'))) return
  if (isColor) undecided.delete(texture)
  const colorSpace = isColor ? SRGBColorSpace : NoColorSpace
  if (texture.colorSpace === colorSpace) return
  texture.colorSpace = colorSpace
  texture.needsUpdate = true
}
