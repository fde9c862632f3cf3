import type { Cell } from './shapeText'

/** A character and where its pen position is. */
export interface PlacedCell {
  cell: Cell
  x: number
}

/** One line, without the spaces at its end. */
export interface Line {
  cells: PlacedCell[]
  width: number
}

const TAB_SPACES = 4
const NO_BREAK = /[\u00A0\u2007\u202F]/
const DASH = /[-\u2010\u2013\u2014]/
/** Scripts that are written without spaces. */
const IDEOGRAPH = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}、。]/u
const CLOSING = /[\p{Pe}\p{Pf}\p{M}、。，．！？ー,.!?:;]/u

function mayBreak(before: Cell, after: Cell): boolean {
  if (after.isSpace) return false
  if (before.isSpace) return !NO_BREAK.test(before.character)
  if (DASH.test(before.character)) return !/\d/.test(after.character)
  return !CLOSING.test(after.character) && (IDEOGRAPH.test(before.character) || IDEOGRAPH.test(after.character))
}

/** Fills lines with a paragraph's characters. A word that is wider than a line is cut. */
export function breakLines(cells: readonly Cell[], maxWidth: number, letterSpacing: number): Line[] {
  const lines: Line[] = []
  let start = 0
  do {
    const placed: PlacedCell[] = []
    let pen = 0
    let lastBreak = 0
    let hasInk = false
    for (let i = start; i < cells.length; i++) {
      const cell = cells[i]!
      const x = i > start ? pen + cell.kerning + letterSpacing : 0
      if (hasInk && mayBreak(cells[i - 1]!, cell)) lastBreak = placed.length
      // The margin keeps rounding from wrapping a text that is given its own width.
      if (hasInk && !cell.isSpace && cell.advance > 0 && x + cell.advance > maxWidth + 1e-6) {
        placed.length = lastBreak || placed.length
        break
      }
      const stop = cell.advance * TAB_SPACES
      pen = cell.character === '\t' && stop > 0 ? (Math.floor(x / stop) + 1) * stop : x + cell.advance
      placed.push({ cell, x })
      hasInk ||= !cell.isSpace
    }
    start += placed.length
    while (placed.at(-1)?.cell.isSpace) placed.pop()
    const last = placed.at(-1)
    lines.push({ cells: placed, width: last ? last.x + last.cell.advance : 0 })
  } while (start < cells.length)
  return lines
}
