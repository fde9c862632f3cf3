import type { BitmapFont, BitmapFontData } from 'pixi.js'
import type { AssetFile } from '../../shared/assets/files/AssetFile'
import { decodeText } from '../../shared/assets/files/decodeText'
import { readJson } from '../../shared/assets/files/readJson'
import type { LoadSession } from '../../shared/assets/session/LoadSession'
import { pixi } from '../canvas/loadPixi'
import { fromFontJson } from './fromFontJson'
import { PixiAsset } from './PixiAsset'
import type { PixiAssetSettings } from './PixiLoadOptions'
import { readTexture } from './readTexture'
import { settleUndeclaredField } from './settleUndeclaredField'

/** The fonts that want each name, the app's own included. The latest has it. */
const claims = new Map<string, { fonts: BitmapFont[]; before: BitmapFont | undefined }>()

function register(key: string, font: BitmapFont | undefined): void {
  if (pixi.Cache.has(key)) pixi.Cache.remove(key)
  if (font) pixi.Cache.set(key, font)
}

function install(key: string, font: BitmapFont): () => void {
  const claim = claims.get(key) ?? {
    fonts: [],
    before: pixi.Cache.has(key) ? pixi.Cache.get<BitmapFont>(key) : undefined,
  }
  const { fonts, before } = claim
  claims.set(key, claim)
  fonts.push(font)
  register(key, font)
  return () => {
    fonts.splice(fonts.indexOf(font), 1)
    register(key, fonts.at(-1) ?? before)
    if (!fonts.length) claims.delete(key)
  }
}

function parse(file: AssetFile, format: 'text' | 'xml' | 'json'): BitmapFontData {
  if (format === 'json') return fromFontJson(readJson(file))
  return (format === 'xml' ? pixi.bitmapFontXMLStringParser : pixi.bitmapFontTextParser).parse(decodeText(file.bytes))
}

/** Reads a BMFont file and its pages. */
export async function readBitmapFont(
  file: AssetFile,
  format: 'text' | 'xml' | 'json',
  settings: PixiAssetSettings,
  session: LoadSession,
): Promise<PixiAsset> {
  const data = parse(file, format)
  const fontFamily = (data.fontFamily = settings.family ?? String(data.fontFamily))
  // Some tools write the size as negative, to say that it is the height of a letter.
  data.fontSize = Math.abs(data.fontSize)
  // A distance field is data, which any other filtering would spoil.
  const pageSettings = data.distanceField ? { resolution: 1 } : { ...settings, resolution: 1 }
  const textures = await Promise.all(
    data.pages.map(async page => readTexture(await file.open(page.file), pageSettings, session)),
  )
  settleUndeclaredField(data, textures)
  const font = new pixi.BitmapFont({ data, textures }, file.url)
  return new PixiAsset(
    { fontFamily },
    textures.map(texture => texture.source),
    () => install(`${fontFamily}-bitmap`, font),
  )
}
