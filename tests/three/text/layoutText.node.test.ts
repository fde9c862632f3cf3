import fc from 'fast-check'
import { expect, test } from 'vitest'
import { layoutText } from '../../../src/core/three/text/layoutText'
import { parseFont } from '../../../src/core/shared/text/parseFont'
import { blocks, savers, square, writers } from '../../shared/text/fonts'

const fontWith = (...more) =>
  parseFont(savers.plain(writers.json({ ...blocks, chars: [...blocks.chars, ...more] })), 'a')
const font = fontWith(square(45, 0), square(0xc5, 0))
const lay = (text, options, face = font) =>
  layoutText(face, text, {
    maxWidth: Infinity,
    align: 'left',
    letterSpacing: 0,
    lineHeight: 10,
    kerning: true,
    ...options,
  })
const xs = layout => layout.marks.map(mark => mark.x)

test('kerns, spaces and tabs', () => {
  expect(xs(lay('ABA'))).toEqual([0, 10, 16])
  expect(xs(lay('ABA', { kerning: false, letterSpacing: 1 }))).toEqual([0, 11, 22])
  expect(xs(lay('A\tA'))).toEqual([0, 40])
})

test.each([
  ['AA AA AA', 50, ['AA AA', 'AA']],
  ['AAAAA', 20, ['AA', 'AA', 'A']],
  ['AA-AA', 40, ['AA-', 'AA']],
  ['A A\u00A0A', 40, ['A', 'A\u00A0A']],
  ['A\r\n\nA  ', 99, ['A', '', 'A']],
  ['日本語。', 19, ['日本', '語。']],
])('wraps %j at %d', (text, maxWidth, lines) => expect(lay(text, { maxWidth }).lines).toEqual(lines))

test("aligns, and justifies all but a paragraph's last line", () => {
  expect(['center', 'right'].map(align => xs(lay('AAA\nA', { align })).at(-1))).toEqual([10, 20])
  expect(xs(lay('A A AA A', { align: 'justify', maxWidth: 45 }))).toEqual([0, 35, 0, 10, 30])
})

test('reads code points, composes accents, and marks what is missing', () => {
  const missing = layout => layout.marks.map(({ cell }) => cell.isMissing)
  expect(missing(lay('😀\uFE0FA\u030A🙈'))).toEqual([false, false, true])
  const replaced = fontWith(square(0xfffd, 10))
  expect(lay('x', {}, replaced).marks[0].cell.glyph).toBe(replaced.glyphs.get(0xfffd))
})

test('keeps every character in order, within the width, and its own width wraps it the same', () => {
  const text = fc.string({ unit: fc.constantFrom(...'AB😀x -\n\t日'), maxLength: 60 })
  fc.assert(
    fc.property(
      text,
      fc.double({ min: 10, max: 200, noNaN: true }),
      fc.constantFrom('left', 'center', 'right', 'justify'),
      (words, maxWidth, align) => {
        const trimmed = words.replace(/^[ \t]+/gm, '')
        const layout = lay(trimmed, { maxWidth, align })
        expect(layout.marks.map(({ cell }) => cell.character).join('')).toBe(words.replace(/\s/g, ''))
        for (const { cell, x } of layout.marks) expect(x >= 0 && x + cell.advance <= maxWidth + 1e-5).toBe(true)
        expect(lay(trimmed, { maxWidth: layout.width }).lines).toEqual(layout.lines)
      },
    ),
    { seed: 6, numRuns: 300 },
  )
})
