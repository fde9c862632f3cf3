import { fontError } from './fontError'
import type { FontRecord } from './FontRecord'

type Json = Record<string, unknown>

const TOKEN = /"(?:[^"\\]|\\.)*"|[[\]{},]/g
const LISTS = { pages: 'page', chars: 'char', kernings: 'kerning' }

const lineAt = (text: string, index: number): number => text.slice(0, index).split('\n').length

/** The line of a top-level key, or of an item in its list. */
function findLine(text: string, key: string, item?: number): number {
  let depth = 0
  let count = -1
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    if (count < 0 && depth === 1 && token === `"${key}"`) count = 0
    else if (count >= 0 && depth === 2 && token === ',') count++
    else if (depth === 2 && count === item) return lineAt(text, index)
    if (count === 0 && item === undefined) return lineAt(text, index)
    if (token === '{' || token === '[') depth++
    if (token === '}' || token === ']') depth--
  }
  return 1
}

/** Only some engines and some messages give a position. Otherwise it is the first line that no JSON can start with. */
function findSyntaxError(text: string, message: string): number {
  const position = /position (\d+)/.exec(message)?.[1]
  if (position) return lineAt(text, Number(position))
  const line = /line (\d+)/.exec(message)?.[1]
  const sound = /^(?:\s|[[\]{}:]|,(?!\s*[\]},])|"(?:[^"\\\n]|\\.)*"|-?\d[\d.eE+-]*|true|false|null)*/.exec(text)![0]
  return line ? Number(line) : lineAt(text, sound.trimEnd() === text.trimEnd() ? sound.trimEnd().length : sound.length)
}

/** Reads BMFont's JSON format. */
export function readJsonRecords(text: string, url: string): FontRecord[] {
  let json: Json
  try {
    json = JSON.parse(text) as Json
  } catch (cause) {
    throw fontError(
      url,
      findSyntaxError(text, (cause as Error).message),
      'is not valid JSON, or is cut off. Correct it, or export the font again.',
      cause,
    )
  }
  if (!json.chars && json.glyphs)
    throw fontError(
      url,
      undefined,
      'is a typeface or an msdf-atlas-gen layout, not a BMFont. Export the font as BMFont, as msdf-bmfont-xml does.',
    )
  const records: FontRecord[] = []
  for (const tag of ['info', 'common', 'distanceField'])
    if (json[tag]) records.push({ tag, values: json[tag] as Json, line: () => findLine(text, tag) })
  for (const [key, tag] of Object.entries(LISTS)) {
    const list = json[key] ?? []
    if (!Array.isArray(list))
      throw fontError(url, findLine(text, key), `has "${key}" that is not a list. Export the font again.`)
    list.forEach((item: Json | string | null, id) =>
      records.push({
        tag,
        values: typeof item === 'string' ? { id, file: item } : (item ?? {}),
        line: () => findLine(text, key, id),
      }),
    )
  }
  return records
}
