import { fontError } from './fontError'
import type { FontRecord } from './FontRecord'

/** Not `DOMParser`: several font tools write `letter="<"` and `letter="""`, which is no XML, and it tells no lines. */
const TAG = /<!--[\s\S]*?-->|<(?:\w+:)?(\w+)((?:\s+[\w:.-]+\s*=\s*(?:"""|"[^"]*"|'[^']*'))*)\s*(\/?>)?/g
const ATTRIBUTE = /([\w:.-]+)\s*=\s*(?:"("|[^"]*)"|'([^']*)')/g
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }

function unescape(value: string): string {
  return value.replace(/&(?:#(x[\da-f]{1,5}|\d{1,6})|(\w+));/gi, (entity, code?: string, name?: string) =>
    code ? String.fromCodePoint(Number(`0${code}`)) : (ENTITIES[name!] ?? entity),
  )
}

/** Reads BMFont's XML format. */
export function readXmlRecords(text: string, url: string): FontRecord[] {
  const records: FontRecord[] = []
  const lineAt = (index: number): number => text.slice(0, index).split('\n').length
  for (const { 1: tag, 2: attributes, 3: end, index } of text.matchAll(TAG)) {
    if (!tag) continue
    if (!end)
      throw fontError(
        url,
        lineAt(index),
        `has a <${tag}> that is cut off or malformed. Quote its values and close it, or export the font again.`,
      )
    const values: Record<string, string> = {}
    for (const [, key, double, single] of attributes!.matchAll(ATTRIBUTE)) values[key!] = unescape(double ?? single!)
    records.push({ tag, values, line: () => lineAt(index) })
  }
  if (records.some(({ tag }) => tag === 'font') && !/<\/(\w+:)?font\s*>/.test(text)) {
    throw fontError(url, lineAt(text.trimEnd().length), 'ends before its </font>. Copy or export it again.')
  }
  return records
}
