import { Texture } from 'three'
import { DioramaError } from '../../errors/DioramaError'
import type { AssetFile } from '../files/AssetFile'
import { toArrayBuffer } from '../files/toArrayBuffer'
import { assetError } from '../session/assetError'
import { importPart } from '../session/importPart'
import type { LoadSession } from '../session/LoadSession'
import { decodeElement } from './decodeElement'
import { type ImageHeader, inspectImage } from './inspectImage'
import { isCutShort } from './isCutShort'
import { rasterizeSvg } from './rasterizeSvg'

type ImageFile = Pick<AssetFile, 'bytes' | 'url'>

/** A bitmap is decoded off the main thread, but ignores `flipY`; it suits glTF, which never flips. */
type ImageTarget = 'element' | 'bitmap'

async function decodeInBrowser(file: ImageFile, kind: ImageHeader['kind'], target: ImageTarget, session: LoadSession): Promise<Texture> {
  const blob = new Blob([file.bytes])
  const image = kind === 'svg'
    ? await rasterizeSvg(file, session)
    : await (target === 'bitmap' ? createImageBitmap(blob, { premultiplyAlpha: 'none', colorSpaceConversion: 'none' }) : decodeElement(blob))
  session.enforce('imageSize', Math.max(image.width, image.height), file.url, 'has a side, in pixels, of')
  const texture = new Texture(image)
  texture.needsUpdate = true
  return texture
}

async function decode(file: ImageFile, kind: ImageHeader['kind'], target: ImageTarget, session: LoadSession): Promise<Texture> {
  const { bytes, url } = file
  switch (kind) {
    case 'ktx2': {
      const { ktx2Decoder } = await importPart('KTX2', import('../decoders/ktx2Decoder'), url)
      // A copy, because the transcoder takes its buffer away.
      return ktx2Decoder.run(session, url, loader => new Promise((resolve, reject) => loader.parse(bytes.slice().buffer, resolve, reject)))
    }
    case 'hdr': return new (await importPart('HDR', import('three/examples/jsm/loaders/HDRLoader.js'), url)).HDRLoader().createDataTexture(toArrayBuffer(bytes))
    case 'exr': return new (await importPart('EXR', import('three/examples/jsm/loaders/EXRLoader.js'), url)).EXRLoader().createDataTexture(toArrayBuffer(bytes))
    case 'tga': return new (await importPart('TGA', import('three/examples/jsm/loaders/TGALoader.js'), url)).TGALoader().createDataTexture(toArrayBuffer(bytes))
    default: return decodeInBrowser(file, kind, target, session)
  }
}

/** Makes a texture of an image file of any supported kind, told by its content. */
export async function decodeImage(file: ImageFile, session: LoadSession, target: ImageTarget = 'element'): Promise<Texture> {
  const { kind, width, height } = inspectImage(file.bytes, file.url)
  session.enforce('imageSize', Math.max(width, height), file.url, 'has a side, in pixels, of')
  if (isCutShort(file.bytes)) throw assetError('truncated-file', file.url, 'ends in the middle of its image. Copy or export it again.')
  try {
    return await decode(file, kind, target, session)
  } catch (cause) {
    session.signal.throwIfAborted()
    if (cause instanceof DioramaError) throw cause
    if (kind !== 'browser' || width) throw assetError('decode-failed', file.url, 'is a damaged or incomplete image. Copy or export it again.', cause)
    throw assetError('unsupported-format', file.url, 'is not an image that this browser can read. Convert it to PNG, JPEG, WebP or KTX2.', cause)
  }
}
