import type { Glyph } from './FontMetrics'

const median = (values: number[]): number => values.sort((a, b) => a - b)[values.length >> 1] ?? 0

/**
 * Early MSDF tools measured `yoffset` from the baseline, and left the padding around a glyph out of both offsets.
 * Such glyphs are moved to where the format has them. Others are returned as they are.
 */
export function settleOffsets<T extends Pick<Glyph, 'xOffset' | 'yOffset' | 'height'>>(
  glyphs: Map<number, T>,
  base: number,
): Map<number, T> {
  const drawn = [...glyphs.values()].filter(glyph => glyph.height > 0)
  // Most glyphs stand on the baseline, so this is where that is, and the padding on top.
  const bottom = median(drawn.map(glyph => glyph.yOffset + glyph.height))
  if (median(drawn.map(glyph => glyph.yOffset)) > -base / 4 || bottom > base / 2) return glyphs
  const padding = Math.max(bottom, 0) / 2
  return new Map(
    [...glyphs].map(([id, glyph]) => [
      id,
      { ...glyph, xOffset: glyph.xOffset - padding, yOffset: glyph.yOffset + base - padding },
    ]),
  )
}
