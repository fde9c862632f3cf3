import { assetError } from '../session/assetError'
import type { AssetFile } from './AssetFile'
import { decodeText } from './decodeText'

/** Detection has to parse JSON to tell glTF from three's; the format's parser then gets the same result. */
const parsed = /* @__PURE__ */ new WeakMap<AssetFile, unknown>()

function isUnclosed(text: string): boolean {
  let depth = 0
  let inString = false
  for (let index = 0; index < text.length; index++) {
    const character = text[index]
    if (character === '\\') index++
    else if (character === '"') inString = !inString
    else if (!inString && (character === '{' || character === '[')) depth++
    else if (!inString && (character === '}' || character === ']')) depth--
  }
  return depth > 0
}

/** Parses a JSON file, telling one that is cut short from one that is malformed. */
export function readJson<T>(file: AssetFile): T {
  if (!parsed.has(file)) {
    const text = decodeText(file.bytes)
    try {
      parsed.set(file, JSON.parse(text))
    } catch (cause) {
      if (isUnclosed(text))
        throw assetError('truncated-file', file.url, 'ends in the middle of its JSON. Copy or export it again.', cause)
      throw assetError(
        'parse-failed',
        file.url,
        `is not valid JSON (${(cause as Error).message}). Correct it, or export it again.`,
        cause,
      )
    }
  }
  return parsed.get(file) as T
}
