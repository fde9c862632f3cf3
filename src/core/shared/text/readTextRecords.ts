import type { FontRecord } from './FontRecord'

/**
 * A quoted value ends at the quote before the next key, because writers do not escape: `letter="""`, `charset="a"b"`.
 */
const PAIR = /(\w+)[ \t]*=[ \t]*(?:"(.*?)"(?=\s+\w+\s*=|\s*$)|(\S*))/g

/** Reads BMFont's text format: a tag and `key=value` pairs on each line. */
export function readTextRecords(text: string): FontRecord[] {
  return text.split('\n').flatMap((content, index) => {
    const tag = /^\s*(\w+)/.exec(content)?.[1]
    if (!tag) return []
    const values: Record<string, string> = {}
    for (const [, key, quoted, bare] of content.matchAll(PAIR)) values[key!] = quoted ?? bare!
    return { tag, values, line: () => index + 1 }
  })
}
