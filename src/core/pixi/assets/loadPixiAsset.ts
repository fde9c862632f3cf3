import type { AssetSource } from '../../shared/assets/AssetSource'
import type { AssetFile } from '../../shared/assets/files/AssetFile'
import { openSource } from '../../shared/assets/files/openSource'
import { peekText } from '../../shared/assets/files/peekText'
import { readJson } from '../../shared/assets/files/readJson'
import type { LoadContext } from '../../shared/assets/LoadOptions'
import { assetError } from '../../shared/assets/session/assetError'
import type { LoadSession } from '../../shared/assets/session/LoadSession'
import { runLoad } from '../../shared/assets/session/runLoad'
import { expectOneOf, expectPositive } from '../../shared/errors/validation'
import { loadPixi } from '../canvas/loadPixi'
import { PixiAsset } from './PixiAsset'
import type { PixiAssetSettings, PixiLoadOptions } from './PixiLoadOptions'
import { readBitmapFont } from './readBitmapFont'
import { readSheet } from './readSheet'
import { readTexture } from './readTexture'
import { readWebFont } from './readWebFont'

async function read(file: AssetFile, settings: PixiAssetSettings, session: LoadSession): Promise<PixiAsset> {
  const head = peekText(file.bytes)
  if (['\0\x01\0\0', 'OTTO', 'true', 'wOFF', 'wOF2'].includes(String.fromCharCode(...file.bytes.subarray(0, 4))))
    return readWebFont(file, settings)
  if (head.startsWith('info ')) return readBitmapFont(file, 'text', settings, session)
  if (head.startsWith('<') && /<font[\s>]/.test(head) && !head.includes('<svg'))
    return readBitmapFont(file, 'xml', settings, session)
  if (head.startsWith('{')) {
    const json = readJson<object>(file)
    if ('frames' in json) return readSheet(file, settings, session)
    if ('chars' in json) return readBitmapFont(file, 'json', settings, session)
    throw assetError(
      'unsupported-format',
      file.url,
      'is JSON, but neither a sprite sheet (it has no "frames") nor a bitmap font (no "chars"). Export it in TexturePacker\'s or BMFont\'s JSON format.',
    )
  }
  const texture = await readTexture(file, settings, session)
  return new PixiAsset({ texture }, [texture.source])
}

/** Loads an image, a sprite sheet or a font, told by its content. */
export function loadPixiAsset(source: AssetSource, options: PixiLoadOptions, context: LoadContext): Promise<PixiAsset> {
  return runLoad(options, context, async session => {
    expectOneOf('scaleMode', options.scaleMode ?? 'linear', ['linear', 'nearest'], 'invalid-option')
    expectPositive('resolution', options.resolution ?? 1, 'invalid-option')
    const [file] = await Promise.all([openSource(source, session), loadPixi()])
    return read(file, options, session)
  })
}
