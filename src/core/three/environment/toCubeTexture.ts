import { CubeTexture, type DataTexture, SRGBColorSpace, type Texture } from 'three'
import type { AssetFile } from '../../shared/assets/files/AssetFile'
import { decodeImage } from '../textures/decodeImage'
import { assetError } from '../../shared/assets/session/assetError'
import type { LoadSession } from '../../shared/assets/session/LoadSession'

function describe(face: Texture): string {
  return `${face.width} × ${face.height}`
}

/** Makes a cube texture of six image files in the order +x, -x, +y, -y, +z, -z. */
export async function toCubeTexture(files: AssetFile[], session: LoadSession): Promise<CubeTexture> {
  const faces = await Promise.all(files.map(file => decodeImage(file, session)))
  const first = faces[0]!
  const isData = (face: Texture): boolean => (face as DataTexture).isDataTexture === true
  faces.forEach((face, index) => {
    const refuse = (predicate: string): Error => assetError('invalid-cube-map', files[index]!.url, predicate)
    if ('isCompressedTexture' in face)
      throw refuse('is compressed, and such faces cannot be joined. Put all six in one KTX2 cube map.')
    if (face.width !== face.height)
      throw refuse(`is ${describe(face)} pixels, and a cube face must be square. Crop or scale it.`)
    if (face.width !== first.width)
      throw refuse(
        `is ${describe(face)} pixels, but the first face is ${describe(first)}. Give all six faces one size.`,
      )
    if (face.type !== first.type || isData(face) !== isData(first))
      throw refuse('is another kind of image than the first face. Give all six faces one format.')
  })
  const cube = new CubeTexture(faces.map(face => (isData(face) ? face : face.image)))
  // EXR rows run from the bottom up, unlike those of every other format here.
  if (isData(first))
    Object.assign(cube, {
      type: first.type,
      format: first.format,
      flipY: !first.flipY,
      minFilter: first.minFilter,
      generateMipmaps: first.generateMipmaps,
    })
  return Object.assign(cube, { colorSpace: first.colorSpace || SRGBColorSpace, needsUpdate: true })
}
