import { decodeText } from '../assets/files/decodeText'
import { describeValue } from '../errors/describeValue'
import type { BMFontType, FontMetrics, Glyph } from './FontMetrics'
import { fontError } from './fontError'
import type { FontRecord } from './FontRecord'
import { readJsonRecords } from './readJsonRecords'
import { readTextRecords } from './readTextRecords'
import { readXmlRecords } from './readXmlRecords'
import { settleOffsets } from './settleOffsets'

/** What a font file says. */
export interface ParsedFont extends FontMetrics {
  files: string[]
  /** 0 if it does not say. */
  pageWidth: number
  pageHeight: number
  type: BMFontType | undefined
  distanceRange: number | undefined
}

const FIELD_TYPES: Record<string, BMFontType> = { msdf: 'msdf', mtsdf: 'msdf', sdf: 'sdf', psdf: 'sdf' }

function readRecords(bytes: Uint8Array, url: string): FontRecord[] {
  const magic = String.fromCharCode(...bytes.subarray(0, 4))
  if (magic.startsWith('BMF')) throw fontError(url, undefined, 'is a binary BMFont. Export it as text, XML or JSON.')
  if (['\0\x01\0\0', 'OTTO', 'wOFF', 'wOF2', 'ttcf'].includes(magic))
    throw fontError(url, undefined, 'is an outline font. Make a BMFont of it first, as msdf-bmfont-xml does.')
  const text = decodeText(bytes)
  const first = text.trimStart()[0]
  return first === '{' ? readJsonRecords(text, url) : first === '<' ? readXmlRecords(text, url) : readTextRecords(text)
}

/** Reads a BMFont file in text, XML or JSON, told by its content. */
export function parseFont(bytes: Uint8Array, url: string): ParsedFont {
  const records = readRecords(bytes, url)
  const all = (tag: string): FontRecord[] => records.filter(record => record.tag === tag)

  function numberOf(record: FontRecord | undefined, key: string, fallback?: number, min: number = -Infinity): number {
    const given = record?.values[key]
    if (given === undefined && fallback !== undefined) return fallback
    const value = typeof given === 'string' && given.trim() ? Number(given) : given
    if (typeof value === 'number' && Number.isFinite(value) && value >= min) return value
    const problem = given === undefined ? `has no "${key}"` : `has ${describeValue(given)} as "${key}"`
    // A minified file is all one line.
    const which = key !== 'id' && record!.values.id !== undefined ? ` ${String(record!.values.id)}` : ''
    throw fontError(
      url,
      record!.line(),
      `${problem} in its ${record!.tag}${which}. Give a number${min > -Infinity ? ` of at least ${min}` : ''}, or export the font again.`,
    )
  }

  const [info] = all('info')
  const [common] = all('common')
  const [field] = all('distanceField')
  const chars = all('char')
  if (!common || !chars.length)
    throw fontError(
      url,
      1,
      `is not a BMFont, or is cut off: it has no "${common ? 'char' : 'common'}". Give the .fnt, .xml or .json file that came with the font's images.`,
    )
  if (numberOf(common, 'packed', 0))
    throw fontError(url, common.line(), 'packs its glyphs into separate colour channels. Export it with packing off.')

  const pages = all('page').map((page, index) => {
    const { file } = page.values
    if (typeof file !== 'string' || !file.trim())
      throw fontError(url, page.line(), 'has a page without a "file". Name its image.')
    return { id: numberOf(page, 'id', index), file: file.trim() }
  })
  const glyphs = new Map<number, Glyph>()
  for (const char of chars) {
    const read = (key: string, min?: number): number => numberOf(char, key, undefined, min)
    const id = read('id')
    const shape = {
      x: read('x', 0),
      y: read('y', 0),
      width: read('width', 0),
      height: read('height', 0),
      xOffset: read('xoffset'),
      yOffset: read('yoffset'),
      advance: read('xadvance'),
    }
    const pageId = numberOf(char, 'page', pages[0]?.id ?? 0)
    const page = pages.findIndex(other => other.id === pageId)
    if (page < 0)
      throw fontError(
        url,
        char.line(),
        `puts a char on page ${pageId}, which the font does not list. Add that page, or export the font again.`,
      )
    glyphs.set(id, { ...shape, page })
  }
  // Some tools count one too many. A text file that lost its end has no other mark.
  if (
    records.at(-1)!.tag === 'char' &&
    chars.length < numberOf(all('chars')[0], 'count', 0) - 1 &&
    !all('font').length
  ) {
    throw fontError(
      url,
      chars.at(-1)!.line(),
      `ends after ${chars.length} of its ${numberOf(all('chars')[0], 'count')} chars. Copy or export it again, or correct the count.`,
    )
  }

  const kernings = new Map<number, Map<number, number>>()
  for (const kerning of all('kerning')) {
    const first = numberOf(kerning, 'first')
    kernings.set(
      first,
      (kernings.get(first) ?? new Map()).set(numberOf(kerning, 'second'), numberOf(kerning, 'amount')),
    )
  }

  const lineHeight = numberOf(common, 'lineHeight', undefined, 1)
  const base = numberOf(common, 'base', lineHeight)
  return {
    face: String(info?.values.face ?? ''),
    // BMFont writes a negative size for "match the character height".
    size: Math.abs(numberOf(info, 'size', 0)) || lineHeight,
    lineHeight,
    base,
    glyphs: settleOffsets(glyphs, base),
    kernings,
    files: pages.map(page => page.file),
    pageWidth: numberOf(common, 'scaleW', 0, 0),
    pageHeight: numberOf(common, 'scaleH', 0, 0),
    type: FIELD_TYPES[String(field?.values.fieldType)],
    distanceRange: numberOf(field, 'distanceRange', 0, 0) || undefined,
  }
}
