import { DataTexture, type DataTextureLoader, LinearFilter, LinearSRGBColorSpace } from 'three'

/** What a loader's `parse` gives: pixels, a size, and settings under the names that a texture has for them. */
type Parsed = DataTexture['image'] & Partial<DataTexture>

const SETTINGS = ['format', 'type', 'colorSpace', 'flipY', 'minFilter', 'generateMipmaps'] as const

/** Makes a texture of an HDR, EXR or TGA file. Loaders can do that from three 0.185; before, they only parse. */
export function createDataTexture(loader: DataTextureLoader, buffer: ArrayBuffer): DataTexture {
  if (loader.createDataTexture) return loader.createDataTexture(buffer)
  const parsed = loader.parse(buffer) as Parsed
  const texture = new DataTexture(parsed.data, parsed.width, parsed.height)
  texture.magFilter = texture.minFilter = LinearFilter
  // Of the three parsers, only that of HDR files is silent on both.
  if (!('flipY' in parsed || 'colorSpace' in parsed)) {
    texture.flipY = true
    texture.colorSpace = LinearSRGBColorSpace
  }
  for (const key of SETTINGS) if (key in parsed) Object.assign(texture, { [key]: parsed[key] })
  texture.needsUpdate = true
  return texture
}
