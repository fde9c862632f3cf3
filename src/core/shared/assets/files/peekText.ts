import { detectEncoding } from './detectEncoding'

/** The start of any file as text, for recognising it. Never throws. */
export function peekText(bytes: Uint8Array, length = 1024): string {
  return new TextDecoder(detectEncoding(bytes)).decode(bytes.subarray(0, length)).trimStart()
}
