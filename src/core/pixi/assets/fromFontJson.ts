import type { BitmapFontData } from 'pixi.js'

/** BMFont's JSON, as msdf-bmfont-xml writes it. */
interface FontJson {
  info: { face: string; size: number }
  common: { lineHeight: number; base: number }
  pages: string[]
  chars: {
    id: number
    page: number
    x: number
    y: number
    width: number
    height: number
    xoffset: number
    yoffset: number
    xadvance: number
  }[]
  kernings?: { first: number; second: number; amount: number }[]
  distanceField?: { fieldType: 'sdf' | 'msdf'; distanceRange: number }
}

/** Converts BMFont's JSON, for which Pixi has no parser. */
export function fromFontJson({ info, common, pages, chars, kernings = [], distanceField }: FontJson): BitmapFontData {
  const data: BitmapFontData = {
    fontFamily: info.face,
    fontSize: info.size,
    lineHeight: common.lineHeight,
    baseLineOffset: common.lineHeight - common.base,
    pages: pages.map((file, id) => ({ id, file })),
    distanceField: distanceField && { type: distanceField.fieldType, range: distanceField.distanceRange },
    chars: {},
  }
  for (const { xoffset, yoffset, xadvance, ...box } of chars) {
    const letter = String.fromCodePoint(box.id)
    data.chars[letter] = { ...box, letter, xOffset: xoffset, yOffset: yoffset, xAdvance: xadvance, kerning: {} }
  }
  for (const { first, second, amount } of kernings) {
    const char = data.chars[String.fromCodePoint(second)]
    if (char) char.kerning[String.fromCodePoint(first)] = amount
  }
  return data
}
