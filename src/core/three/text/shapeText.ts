import type { FontMetrics, Glyph } from '../../shared/text/FontMetrics'

/** One character, measured in the font's pixels. */
export interface Cell {
  character: string
  /** None for white space, and for a character that is drawn as a box. */
  glyph: Glyph | undefined
  isSpace: boolean
  isMissing: boolean
  advance: number
  /** Towards the character before it. */
  kerning: number
}

/** The width of the box that stands in for a missing glyph, with its margins, in ems. */
export const BOX_ADVANCE: number = 0.62

const UNSEEN = /[\p{Default_Ignorable_Code_Point}\p{Cc}]/u
const SPACE = /[\p{Zs}\t\u200B]/u

/** Looks up each character of a paragraph, by code point. */
export function shapeText({ glyphs, kernings, size }: FontMetrics, paragraph: string, usesKerning: boolean): Cell[] {
  const space = glyphs.get(32)?.advance ?? size / 4
  // BMFont calls its own stand-in -1.
  const standIn = glyphs.get(0xfffd) ?? glyphs.get(-1)
  const has = (character: string): boolean => glyphs.has(character.codePointAt(0)!)
  const cells: Cell[] = []
  let previous = -2

  for (const cluster of paragraph.match(/\P{M}\p{M}*|\p{M}+/gsu) ?? []) {
    // An accented letter may be typed as one code point or as two, and the font may have either.
    const form =
      has(cluster) && cluster.length === 1
        ? cluster
        : ([cluster.normalize(), cluster, cluster.normalize('NFD')].find(other => [...other].every(has)) ??
          cluster.normalize())
    for (const character of form) {
      const id = character.codePointAt(0)!
      const isSpace = SPACE.test(character)
      if (!isSpace && UNSEEN.test(character)) continue
      const own = character === '\t' ? undefined : glyphs.get(id)
      const glyph = isSpace ? undefined : (own ?? standIn)
      const advance = (own ?? glyph)?.advance ?? (isSpace ? (id === 0x200b ? 0 : space) : size * BOX_ADVANCE)
      cells.push({
        character,
        glyph,
        isSpace,
        isMissing: !isSpace && !own,
        advance,
        kerning: usesKerning ? (kernings.get(previous)?.get(id) ?? 0) : 0,
      })
      previous = id
    }
  }
  return cells
}
