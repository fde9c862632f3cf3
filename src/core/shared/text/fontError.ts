import { DioramaError } from '../errors/DioramaError'

/** The error for a font file, which reads on from its name and line. */
export function fontError(url: string, line: number | undefined, predicate: string, cause?: unknown): DioramaError {
  return new DioramaError(
    'invalid-font',
    `"${url.replace(/\?.*/s, '')}"${line ? `, line ${line},` : ''} ${predicate}`,
    { url, cause },
  )
}
