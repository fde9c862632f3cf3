import type { FontMetrics } from '../../shared/text/FontMetrics'
import { breakLines, type Line } from './breakLines'
import { type Cell, shapeText } from './shapeText'

/** Where shorter lines go. `justify` widens the spaces of lines that were wrapped. */
export type TextAlign = 'left' | 'center' | 'right' | 'justify'

/** In the font's pixels. */
export interface LayoutOptions {
  maxWidth: number
  align: TextAlign
  letterSpacing: number
  lineHeight: number
  kerning: boolean
}

/** A block of text in the font's pixels, with y down from its top. */
export interface TextLayout {
  /** What is drawn, each with its pen position and the top of its line. */
  marks: { cell: Cell; x: number; y: number }[]
  lines: string[]
  width: number
  height: number
  /** The first line's. */
  baseline: number
}

function justify(line: Line, width: number): void {
  const first = line.cells.findIndex(({ cell }) => !cell.isSpace)
  const words = line.cells.slice(first)
  const gaps = words.filter(({ cell }) => cell.isSpace).length
  if (!gaps || width <= line.width) return
  let shift = 0
  for (const placed of words) {
    placed.x += shift
    if (placed.cell.isSpace) shift += (width - line.width) / gaps
  }
  line.width = width
}

/** Sets a text in lines. The block is as wide as its widest line. */
export function layoutText(
  font: FontMetrics,
  text: string,
  { maxWidth, align, letterSpacing, lineHeight, kerning }: LayoutOptions,
): TextLayout {
  const lines = text.split(/\r\n|[\n\r\u2028\u2029]/).flatMap(paragraph => {
    const wrapped = breakLines(shapeText(font, paragraph, kerning), maxWidth, letterSpacing)
    if (align === 'justify') for (const line of wrapped.slice(0, -1)) justify(line, maxWidth)
    return wrapped
  })
  const width = lines.reduce((widest, line) => Math.max(widest, line.width), 0)
  const share = align === 'center' ? 0.5 : align === 'right' ? 1 : 0
  // As in CSS, half of the extra line height lies above each line.
  const lead = (lineHeight - font.lineHeight) / 2
  return {
    marks: lines.flatMap((line, row) =>
      line.cells
        .filter(({ cell }) => !cell.isSpace)
        .map(({ cell, x }) => ({ cell, x: x + (width - line.width) * share, y: row * lineHeight + lead })),
    ),
    lines: lines.map(line => line.cells.map(({ cell }) => cell.character).join('')),
    width,
    height: text ? lines.length * lineHeight : 0,
    baseline: lead + font.base,
  }
}
