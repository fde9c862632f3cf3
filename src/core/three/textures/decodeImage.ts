import { Texture } from 'three'
import { createDataTexture } from '../internals/loaders/dataTextures'
import { toArrayBuffer } from '../../shared/assets/files/toArrayBuffer'
import { importPart } from '../../shared/assets/session/importPart'
import type { LoadSession } from '../../shared/assets/session/LoadSession'
import { decodeInBrowser, type ImageFile, withImageChecks } from '../../shared/assets/images/decodeInBrowser'
import type { ImageHeader } from '../../shared/assets/images/inspectImage'

/** A bitmap is decoded off the main thread, but ignores `flipY`; it suits glTF, which never flips. */
type ImageTarget = 'element' | 'bitmap'

async function decodePlain(
  file: ImageFile,
  kind: ImageHeader['kind'],
  target: ImageTarget,
  session: LoadSession,
): Promise<Texture> {
  const image = await decodeInBrowser(
    file,
    kind,
    target === 'bitmap' ? { premultiplyAlpha: 'none', colorSpaceConversion: 'none' } : undefined,
    session,
  )
  const texture = new Texture(image)
  texture.needsUpdate = true
  return texture
}

async function decode(
  file: ImageFile,
  kind: ImageHeader['kind'],
  target: ImageTarget,
  session: LoadSession,
): Promise<Texture> {
  const { bytes, url } = file
  switch (kind) {
    case 'ktx2': {
      const { ktx2Decoder } = await importPart('KTX2', import('../models/decoders/ktx2Decoder'), url)
      // A copy, because the transcoder takes its buffer away.
      return ktx2Decoder.run(
        session,
        url,
        loader => new Promise((resolve, reject) => loader.parse(bytes.slice().buffer, resolve, reject)),
      )
    }
    case 'hdr': {
      const { HDRLoader } = await importPart('HDR', import('three/examples/jsm/loaders/HDRLoader.js'), url)
      return createDataTexture(new HDRLoader(), toArrayBuffer(bytes))
    }
    case 'exr': {
      const { EXRLoader } = await importPart('EXR', import('three/examples/jsm/loaders/EXRLoader.js'), url)
      return createDataTexture(new EXRLoader(), toArrayBuffer(bytes))
    }
    case 'tga': {
      const { TGALoader } = await importPart('TGA', import('three/examples/jsm/loaders/TGALoader.js'), url)
      return createDataTexture(new TGALoader(), toArrayBuffer(bytes))
    }
    default:
      return decodePlain(file, kind, target, session)
  }
}

/** Makes a texture of an image file of any supported kind, told by its content. */
export function decodeImage(file: ImageFile, session: LoadSession, target: ImageTarget = 'element'): Promise<Texture> {
  return withImageChecks(file, session, 'PNG, JPEG, WebP or KTX2', kind => decode(file, kind, target, session))
}
