import type { Texture } from 'pixi.js'
import type { AssetFile } from '../../shared/assets/files/AssetFile'
import { decodeInBrowser, withImageChecks } from '../../shared/assets/images/decodeInBrowser'
import { assetError } from '../../shared/assets/session/assetError'
import type { LoadSession } from '../../shared/assets/session/LoadSession'
import { pixi } from '../canvas/loadPixi'
import type { PixiAssetSettings } from './PixiLoadOptions'

/** Makes a texture of any image that the browser reads. */
export async function readTexture(
  file: AssetFile,
  { scaleMode = 'linear', mipmaps = false, resolution }: PixiAssetSettings,
  session: LoadSession,
): Promise<Texture> {
  const resource = await withImageChecks(file, session, 'PNG, JPEG or WebP', kind => {
    if (kind === 'browser' || kind === 'svg')
      return decodeInBrowser(file, kind, { premultiplyAlpha: 'premultiply' }, session)
    throw assetError(
      'unsupported-format',
      file.url,
      `is a ${kind.toUpperCase()} image, which only the 3D side reads. Convert it to PNG, JPEG or WebP.`,
    )
  })
  resolution ??= parseFloat(pixi.Resolver.RETINA_PREFIX.exec(file.url)?.[1] ?? '1')
  const label = file.url
  const source = new pixi.ImageSource({ resource, scaleMode, autoGenerateMipmaps: mipmaps, resolution, label })
  return new pixi.Texture({ source, label })
}
