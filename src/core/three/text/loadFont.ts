import { LinearFilter, NoColorSpace, SRGBColorSpace } from 'three'
import type { ModelSource } from '../../shared/assets/AssetSource'
import { openWithImages } from '../../shared/assets/files/openWithImages'
import { loadSideImage } from '../textures/loadSideImage'
import { readPixels } from '../textures/readPixels'
import type { LoadContext, LoadOptions } from '../../shared/assets/LoadOptions'
import { runLoad } from '../../shared/assets/session/runLoad'
import { expectOneOf, expectPositive } from '../../shared/errors/validation'
import type { BMFont } from './BMFont'
import type { BMFontType } from '../../shared/text/FontMetrics'
import { detectPageEncoding } from '../../shared/text/detectPageEncoding'
import { parseFont } from '../../shared/text/parseFont'

export interface FontLoadOptions extends LoadOptions {
  type?: BMFontType
  distanceRange?: number
}

/** Loads a BMFont file and its pages. */
export function loadFont(source: ModelSource, options: FontLoadOptions, context: LoadContext): Promise<BMFont> {
  return runLoad(options, context, async session => {
    const file = await openWithImages(source, session)
    const parsed = parseFont(file.bytes, file.url)
    if (options.type)
      parsed.type = expectOneOf<BMFontType>('type', options.type, ['bitmap', 'sdf', 'msdf'], 'invalid-option')
    if (options.distanceRange != null)
      parsed.distanceRange = expectPositive('distanceRange', options.distanceRange, 'invalid-option')
    const { files, ...metrics } = parsed
    const pages = await Promise.all(files.map(name => loadSideImage(file, name, session)))
    const sampled = [...parsed.glyphs.values()].find(glyph => glyph.width > 2)?.page ?? 0
    const encoding = detectPageEncoding(parsed, sampled, readPixels(pages[sampled]!))
    for (const page of pages) {
      page.colorSpace = encoding.type === 'bitmap' && encoding.usesAlpha ? SRGBColorSpace : NoColorSpace
      if (encoding.type === 'bitmap') page.anisotropy = 4
      // Averaged distances are no distances: mipmaps would round the corners and join the strokes.
      else Object.assign(page, { generateMipmaps: false, minFilter: LinearFilter })
    }
    return {
      ...metrics,
      ...encoding,
      pages,
      pageWidth: parsed.pageWidth || pages[0]!.width,
      pageHeight: parsed.pageHeight || pages[0]!.height,
    }
  })
}
