import { detectEncoding } from './detectEncoding'
import { peekText } from './peekText'

function decodeStrictly(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes)
  } catch {
    return undefined
  }
}

/**
 * A text file's content with "\n" line ends: from UTF-8 or UTF-16, else its XML declaration's encoding, else
 * Windows-1252.
 */
export function decodeText(bytes: Uint8Array): string {
  const declared = /^<\?xml[^>]*encoding=["'](?!utf)([\w-]+)/i.exec(peekText(bytes))?.[1]
  const text =
    decodeStrictly(bytes, detectEncoding(bytes)) ??
    (declared && decodeStrictly(bytes, declared)) ??
    new TextDecoder('windows-1252').decode(bytes)
  // Some tools pad a text file with zero bytes, or end it with DOS's end-of-file mark.
  let end = text.length
  while (text[end - 1] === '\0' || text[end - 1] === '\x1A') end--
  return text
    .slice(0, end)
    .replace(/^\uFEFF+/, '')
    .replace(/\r\r?\n|\r/g, '\n')
}
