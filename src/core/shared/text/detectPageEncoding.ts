import type { Pixels } from '../assets/images/drawnPixels'
import type { Glyph, PageEncoding } from './FontMetrics'
import type { ParsedFont } from './parseFont'

type FontBoxes = Partial<Pick<ParsedFont, 'pageWidth' | 'type' | 'distanceRange'>> & {
  glyphs: ReadonlyMap<number, Pick<Glyph, 'page' | 'x' | 'y' | 'width' | 'height'>>
}

const MAX_GLYPHS = 48

/** Files often leave out what their pages hold, so the glyphs on one page are looked at. */
export function detectPageEncoding(font: FontBoxes, page: number, pixels: Pixels | undefined): PageEncoding {
  const seen = { all: 0, clear: 0, colored: 0, corners: 0, lightCorners: 0 }
  const glyphs = [...font.glyphs.values()]
    .filter(glyph => glyph.page === page && glyph.width > 2 && glyph.height > 2)
    .slice(0, MAX_GLYPHS)
  if (pixels) {
    const scale = pixels.width / (font.pageWidth || pixels.width)
    for (const glyph of glyphs) {
      const [left, top] = [Math.ceil(glyph.x * scale), Math.ceil(glyph.y * scale)]
      const right = Math.min(Math.floor((glyph.x + glyph.width) * scale), pixels.width) - 1
      const bottom = Math.min(Math.floor((glyph.y + glyph.height) * scale), pixels.height) - 1
      for (let y = top; y <= bottom; y++) {
        for (let x = left; x <= right; x++) {
          const [low, middle, high] = [pixels.at(x, y, 0), pixels.at(x, y, 1), pixels.at(x, y, 2)].sort((a, b) => a - b)
          seen.all++
          if (pixels.at(x, y, 3) < 0.5) seen.clear++
          if (high! - low! > 0.5) seen.colored++
          if ((x !== left && x !== right) || (y !== top && y !== bottom)) continue
          seen.corners++
          if (middle! > 0.5) seen.lightCorners++
        }
      }
    }
  }
  const hasAlpha = !seen.all || seen.clear > seen.all * 0.02
  const isColored = seen.colored > seen.all * 0.02
  const type = font.type ?? (!hasAlpha && isColored ? 'msdf' : 'bitmap')
  // Opaque coloured tiles are drawn as they are; an opaque grey page is a mask.
  const usesAlpha = type === 'bitmap' ? hasAlpha || isColored : type === 'sdf' && hasAlpha
  return {
    type,
    distanceRange: font.distanceRange ?? 4,
    usesAlpha,
    isInverted: !usesAlpha && seen.lightCorners > seen.corners * 0.75,
  }
}
