import {
  CubeReflectionMapping,
  EquirectangularReflectionMapping,
  SRGBColorSpace,
  type Texture,
  UnsignedByteType,
} from 'three'
import type { AssetSource, EnvironmentSource } from '../../shared/assets/AssetSource'
import { openFaces } from './openFaces'
import { orderFaces } from './orderFaces'
import { toCubeTexture } from './toCubeTexture'
import { nameOf } from '../../shared/assets/files/nameOf'
import { openSource } from '../../shared/assets/files/openSource'
import { decodeImage } from '../textures/decodeImage'
import type { LoadContext, LoadOptions } from '../../shared/assets/LoadOptions'
import { assetError } from '../../shared/assets/session/assetError'
import type { LoadSession } from '../../shared/assets/session/LoadSession'
import { runLoad } from '../../shared/assets/session/runLoad'

export type { EnvironmentSource }

function toList(source: EnvironmentSource): AssetSource[] {
  const isList = Array.isArray(source) || (typeof FileList !== 'undefined' && source instanceof FileList)
  return isList ? [...(source as Iterable<AssetSource>)] : [source as AssetSource]
}

async function loadSingle(source: AssetSource, session: LoadSession): Promise<Texture> {
  const url = source instanceof Blob ? undefined : nameOf(source)?.replace(/%7Bface%7D/gi, '{face}')
  if (url && /\{face\}|^[^?]*\/(\?|$)/.test(url)) return toCubeTexture(await openFaces(url, session), session)
  const texture = await decodeImage(await openSource(source, session), session)
  texture.mapping = 'isCubeTexture' in texture ? CubeReflectionMapping : EquirectangularReflectionMapping
  if (texture.type === UnsignedByteType) texture.colorSpace ||= SRGBColorSpace
  return texture
}

/** Loads a panorama or a cube map, ready to be a scene's background and environment. */
export function loadEnvironment(
  source: EnvironmentSource,
  options: LoadOptions,
  context: LoadContext,
): Promise<Texture> {
  return runLoad(options, context, async session => {
    const sources = toList(source)
    if (sources.length === 1) return loadSingle(sources[0]!, session)
    const faces = orderFaces(sources, nameOf) ?? sources
    if (faces.length !== 6) {
      throw assetError(
        'invalid-cube-map',
        nameOf(sources[0]) ?? 'the given list',
        `is one of ${sources.length} images, and a cube map needs six. List them as +x, -x, +y, -y, +z, -z.`,
      )
    }
    return toCubeTexture(await Promise.all(faces.map(face => openSource(face, session))), session)
  })
}
