import fc from 'fast-check'
import { expect, test } from 'vitest'
import { DioramaError } from '../../../src/core/shared/errors/DioramaError'
import { parseFont } from '../../../src/core/shared/text/parseFont'
import { blocks, savers, square, writers } from './fonts'

const parse = text => parseFont(savers.plain(text), 'a.fnt')
const formats = Object.keys(writers)

test('every format, however it is saved, gives the same font', () => {
  const name = fc.stringMatching(/^[a-zé❤][a-z é❤&<>'.]{0,10}[a-z]$/)
  const char = fc.record({
    id: fc.integer({ min: 33, max: 0x10ffff }),
    x: fc.nat(500),
    xoffset: fc.integer({ min: -9, max: 9 }),
    xadvance: fc.nat(400).map(n => n / 8),
  })
  fc.assert(
    fc.property(
      name,
      fc.uniqueArray(char, { minLength: 1, selector: item => item.id }),
      fc.constantFrom(...formats),
      fc.constantFrom(...Object.values(savers)),
      (face, chars, format, save) => {
        const font = parseFont(
          save(
            writers[format]({
              ...blocks,
              info: { face, size: -12 },
              pages: [`${face}.png`],
              chars: chars.map(item => square(0, 0, 0, item)),
            }),
          ),
          'a',
        )
        expect(font).toMatchObject({ face, size: 12, files: [`${face}.png`] })
        expect(
          [...font.glyphs].map(([id, glyph]) => ({ id, x: glyph.x, xoffset: glyph.xOffset, xadvance: glyph.advance })),
        ).toEqual(chars)
        expect(font.kernings.get(66).get(65)).toBe(-4)
      },
    ),
    { seed: 6 },
  )
})

test('takes the unescaped letters that font tools write, and ignores XML comments', () => {
  for (const letter of ['"', '<', '>', ' ', '=']) {
    expect(parse(writers.text(blocks).replace('char id=65', `char letter="${letter}" id=65`)).glyphs.has(65)).toBe(true)
    expect(
      parse(writers.xml(blocks).replace('<char id="65"', `<!-- <char id="1"/> --><char letter="${letter}" id="65"`))
        .glyphs.size,
    ).toBe(4)
  }
})

test.each([
  ['text', 7],
  ['xml', 7],
  ['json', 4],
])('a bad %s file is named with its line', (format, line) => {
  const withSecond = more => () =>
    parse(writers[format]({ ...blocks, chars: blocks.chars.with(1, square(66, 0, 0, more)) }))
  expect(withSecond({ width: 'wide' })).toThrow(`"a.fnt", line ${line}, has "wide" as "width"`)
  expect(withSecond({ page: 7 })).toThrow(`line ${line}, puts a char on page 7`)
  expect(() => parse(writers[format]({ ...blocks, common: { ...blocks.common, packed: 1 } }))).toThrow(/line 2, packs/)
  const lines = writers[format](blocks).split('\n')
  expect(() => parse([...lines.slice(0, line - 1), lines[line - 1].slice(0, 15)].join('\n'))).toThrow(`line ${line},`)
})

test('says what a file of another kind is', () => {
  expect(() => parse('BMF\x03')).toThrow(/binary BMFont/)
  expect(() => parse('wOF2')).toThrow(/outline font/)
  expect(() => parse('{ "glyphs": {} }')).toThrow(/typeface/)
  expect(() => parse('Dear reader')).toThrow(/not a BMFont/)
  expect(() => parse(writers.text(blocks).split('\n').slice(0, 6).join('\n'))).toThrow(/ends after 1 of its 4 chars/)
})

test('damage gives a font or an invalid-font error, never a crash or NaN', () => {
  fc.assert(
    fc.property(
      fc.constantFrom(...formats),
      fc.nat(700),
      fc.nat(30),
      fc.string({ maxLength: 3 }),
      (format, at, cut, junk) => {
        const text = writers[format](blocks)
        let font
        try {
          font = parse(text.slice(0, at) + junk + text.slice(at + cut))
        } catch (error) {
          return error instanceof DioramaError && error.code === 'invalid-font'
        }
        return [...font.glyphs.values()].flatMap(Object.values).every(Number.isFinite)
      },
    ),
    { seed: 6, numRuns: 600 },
  )
})
