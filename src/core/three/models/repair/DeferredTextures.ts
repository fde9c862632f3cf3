import { type Material, type MeshStandardMaterial, type Object3D, Texture } from 'three'
import type { AssetFile } from '../../../shared/assets/files/AssetFile'
import { decodeImage } from '../../textures/decodeImage'
import type { LoadSession } from '../../../shared/assets/session/LoadSession'
import { forEachDrawable } from './forEachDrawable'

/**
 * Stands in for a TextureLoader while a synchronous parser runs, and afterwards loads the images that ended up in use.
 * A texture that fails is taken out of its material: three would draw it black.
 */
export class DeferredTextures {
  private readonly file: AssetFile
  private readonly session: LoadSession
  private readonly wanted = new Map<unknown, { reference: string; from: AssetFile }>()
  private readonly images = new Map<string, Promise<Texture | undefined>>()
  private readonly textures = new Map<Texture, Promise<Texture | null>>()

  constructor(file: AssetFile, session: LoadSession) {
    this.file = file
    this.session = session
  }

  /** A placeholder for the parser to set up. `from` is the file that the reference is relative to. */
  load(reference: string, from = this.file): Texture {
    const placeholder = new Texture()
    this.wanted.set(placeholder, { reference: reference.trim(), from })
    return placeholder
  }

  /** Replaces every placeholder under `root`. */
  async settle(root: Object3D): Promise<void> {
    const materials = new Set<Material>()
    forEachDrawable(root, ({ material }) => [material].flat().forEach(each => materials.add(each)))
    await Promise.all([...materials].map(material => this.fill(material as MeshStandardMaterial)))
  }

  private async fill(material: MeshStandardMaterial): Promise<void> {
    // One image in both slots means its alpha channel, but three reads an alpha map's green.
    if (material.alphaMap && this.wanted.get(material.alphaMap)?.reference === this.wanted.get(material.map)?.reference)
      material.alphaMap = null
    await Promise.all(
      Object.entries(material).map(async ([slot, value]) => {
        if (!(value instanceof Texture)) return
        if (!this.textures.has(value)) this.textures.set(value, this.replace(value))
        Object.assign(material, { [slot]: await this.textures.get(value) })
      }),
    )
    // Where a texture replaces the diffuse colour, exporters leave that black; three multiplies the two.
    if (material.map && material.color.getHex() === 0) material.color.set(0xffffff)
  }

  private async replace(placeholder: Texture): Promise<Texture | null> {
    const { reference, from } = this.wanted.get(placeholder) ?? {}
    if (!reference || !from) {
      this.session.tolerate(
        'missing-texture',
        this.file.url,
        new Error(`"${placeholder.name}" names no file. Export the model again with its textures.`),
      )
      return null
    }
    const key = `${from.url}\n${reference}`
    if (!this.images.has(key)) {
      this.images.set(
        key,
        from
          .open(reference)
          .then(file => decodeImage(file, this.session))
          .catch(cause => {
            this.session.tolerate('missing-texture', reference, cause)
            return undefined
          }),
      )
    }
    const image = await this.images.get(key)
    if (!image) return null
    const { name, wrapS, wrapT, offset, repeat, colorSpace } = placeholder
    return Object.assign(image.clone(), {
      name,
      wrapS,
      wrapT,
      offset,
      repeat,
      colorSpace: image.colorSpace || colorSpace,
    })
  }
}
