/** One character's picture and metrics, in the font's pixels. */
export interface Glyph {
  /** Its rectangle on the page, from the top left. */
  readonly x: number
  readonly y: number
  readonly width: number
  readonly height: number
  /** From the pen to its left edge. */
  readonly xOffset: number
  /** From the top of the line down to its top edge. */
  readonly yOffset: number
  /** How far the pen moves on. */
  readonly advance: number
  readonly page: number
}

/** What a font's pages hold: pictures, or distances to the outline in one channel or three. */
export type BMFontType = 'bitmap' | 'sdf' | 'msdf'

/** A font's measures, in its own pixels. */
export interface FontMetrics {
  /** The typeface's name. */
  readonly face: string
  /** The height of an em. */
  readonly size: number
  /** From one baseline to the next. */
  readonly lineHeight: number
  /** From the top of a line down to its baseline. */
  readonly base: number
  /** By code point. */
  readonly glyphs: ReadonlyMap<number, Glyph>
  /** By the first code point, then the second. */
  readonly kernings: ReadonlyMap<number, ReadonlyMap<number, number>>
}

/** How a font's pages are read. */
export interface PageEncoding {
  /** Whether the pages hold plain glyphs or distance fields. */
  readonly type: BMFontType
  /** The pixels that a distance field's values span. */
  readonly distanceRange: number
  /** Whether the shapes are in the alpha channel, and not in the colours. */
  readonly usesAlpha: boolean
  /** Whether the shapes are dark on light. */
  readonly isInverted: boolean
}
