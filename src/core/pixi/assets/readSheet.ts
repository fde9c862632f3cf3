import type { Spritesheet, SpritesheetData, SpritesheetFrameData } from 'pixi.js'
import type { AssetFile } from '../../shared/assets/files/AssetFile'
import { readJson } from '../../shared/assets/files/readJson'
import { assetError } from '../../shared/assets/session/assetError'
import type { LoadSession } from '../../shared/assets/session/LoadSession'
import { pixi } from '../canvas/loadPixi'
import { PixiAsset } from './PixiAsset'
import type { PixiAssetSettings } from './PixiLoadOptions'
import { readTexture } from './readTexture'

type SheetJson = Omit<SpritesheetData, 'frames'> & {
  frames: SpritesheetData['frames'] | (SpritesheetFrameData & { filename: string })[]
}

async function readPage(file: AssetFile, settings: PixiAssetSettings, session: LoadSession): Promise<Spritesheet> {
  const json = readJson<SheetJson>(file)
  if (typeof json.meta?.image !== 'string')
    throw assetError(
      'parse-failed',
      file.url,
      'is a sprite sheet that names no image. Put the image\'s path in "meta.image".',
    )
  const frames = Array.isArray(json.frames)
    ? Object.fromEntries(json.frames.map(frame => [frame.filename, frame]))
    : json.frames
  const texture = await readTexture(await file.open(json.meta.image), settings, session)
  const { pixelWidth, pixelHeight } = texture.source
  for (const [name, { frame, rotated }] of Object.entries(frames)) {
    const isInside =
      frame &&
      frame.x + (rotated ? frame.h : frame.w) <= pixelWidth &&
      frame.y + (rotated ? frame.w : frame.h) <= pixelHeight
    if (!isInside)
      throw assetError(
        'parse-failed',
        file.url,
        `has a frame, "${name}", that is not inside its image of ${pixelWidth} × ${pixelHeight}. Export the sheet and the image together.`,
      )
  }
  const sheet = new pixi.Spritesheet({
    texture,
    data: { ...json, frames, meta: { ...json.meta, scale: settings.resolution ?? json.meta.scale } },
  })
  sheet.parseSync()
  return sheet
}

/** Reads a sprite sheet in TexturePacker's hash or array format. The frames of its related packs join its own. */
export async function readSheet(
  file: AssetFile,
  settings: PixiAssetSettings,
  session: LoadSession,
): Promise<PixiAsset> {
  const related = readJson<SheetJson>(file).meta?.related_multi_packs ?? []
  const pages = await Promise.all(
    [file, ...related.map(name => file.open(name))].map(async page => readPage(await page, settings, session)),
  )
  const [sheet, ...linked] = pages as [Spritesheet, ...Spritesheet[]]
  sheet.linkedSheets = linked
  Object.assign(sheet.textures, ...linked.map(page => page.textures))
  for (const [animation, names] of pages.flatMap(page => Object.entries(page.data.animations ?? {}))) {
    const missing = names.find(name => !Object.hasOwn(sheet.textures, name))
    if (missing !== undefined)
      throw assetError(
        'parse-failed',
        file.url,
        `has an animation, "${animation}", with a frame "${missing}" that it lacks. Export it again.`,
      )
    sheet.animations[animation] = names.map(name => sheet.textures[name]!)
  }
  return new PixiAsset(
    { sheet },
    pages.map(page => page.textureSource),
  )
}
