import { readFileSync, statSync } from 'node:fs'
import { dirname, join, posix, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { toAbsoluteUrl } from '../assets/files/toAbsoluteUrl'
import { DioramaError } from '../errors/DioramaError'
import { invalidValueError } from '../errors/validation'

/**
 * What a URL gives in a test: the file at a path, bytes, an engine's object such as an `Object3D` or a `Texture`, an
 * HTTP status, or an `Error` for a broken connection. While a promise of one is pending, the asset is loading. A
 * function is asked anew for each load.
 */
export type FileAnswer =
  string | URL | Blob | ArrayBuffer | ArrayBufferView | number | Error | object | (() => FileAnswer)

/** The tag tells the kind of a value from any realm, where `instanceof` would not. */
const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice('[object '.length, -1)
const isPath = (answer: unknown): answer is string | URL => ['String', 'URL'].includes(tagOf(answer))
const isFile = (path: string): boolean => !!statSync(path, { throwIfNoEntry: false })?.isFile()
const withoutQuery = (url: string): string => url.replace(/[?#].*/s, '')

function toPath(answer: string | URL): string {
  const text = String(answer)
  return text.startsWith('file:') ? fileURLToPath(text) : text
}

/** Whether an answer is the loaded thing itself, and no file or failure. */
export function isEngineObject(answer: unknown): answer is object {
  return tagOf(answer) === 'Object' && !(answer instanceof Blob)
}

/** Makes the response that a server would give. An `Error` is thrown, as by `fetch`. */
export async function toResponse(answer: FileAnswer, url: string): Promise<Response> {
  if (answer instanceof Error) throw answer
  if (typeof answer === 'number') return new Response(null, { status: answer })
  const bytes = await readBytes(answer, url)
  // Given the bytes themselves, happy-dom would hand out a Node Buffer, whose `slice` does not copy.
  const body = new ReadableStream({
    start(stream) {
      stream.enqueue(bytes)
      stream.close()
    },
  })
  return new Response(body, { headers: { 'content-length': String(bytes.length) } })
}

async function readBytes(answer: FileAnswer, url: string): Promise<Uint8Array<ArrayBuffer>> {
  if (isPath(answer)) return new Uint8Array(readFileSync(toPath(answer)))
  if (ArrayBuffer.isView(answer)) return new Uint8Array(answer.buffer, answer.byteOffset, answer.byteLength).slice()
  if (tagOf(answer) === 'ArrayBuffer') return new Uint8Array(answer as ArrayBuffer)
  if (typeof answer === 'object' && 'arrayBuffer' in answer) return new Uint8Array(await (answer as Blob).arrayBuffer())
  throw invalidValueError(
    `The answer for "${url}"`,
    answer,
    'a path or bytes, as it is read as a file',
    'invalid-option',
  )
}

function check(url: string, answer: unknown): void {
  const isStatus = Number.isInteger(answer) && Number(answer) >= 400 && Number(answer) <= 599
  if (!isStatus && !isPath(answer) && Object(answer) !== answer) {
    const wanted = 'a path, bytes, an object, an Error or an HTTP status from 400 to 599'
    throw invalidValueError(`files["${url}"]`, answer, wanted, 'invalid-option')
  }
  if (!isPath(answer)) return
  const path = resolve(toPath(answer))
  const stats = statSync(path, { throwIfNoEntry: false })
  if (url.endsWith('/') ? stats?.isDirectory() : stats?.isFile()) return
  if (stats?.isDirectory()) {
    throw new DioramaError('invalid-option', `files["${url}"] is a folder. End its URL in a slash: "${url}/".`)
  }
  throw new DioramaError(
    'invalid-option',
    `files["${url}"] is "${answer}", and there is no such ` +
      `${url.endsWith('/') ? 'folder' : 'file'}. Give a path on disk, absolute or from ${resolve()}.`,
  )
}

/** The `files` option of `mountScene`. */
export class TestFiles {
  private readonly answers: Map<string, FileAnswer> = new Map()

  constructor(files: Record<string, FileAnswer>) {
    for (const [url, answer] of Object.entries(files)) {
      check(url, answer)
      this.answers.set(toAbsoluteUrl(url), answer instanceof Promise ? answer.catch(error => error) : answer)
    }
  }

  /** The answer for an absolute URL, or a promise of it. */
  find(url: string): FileAnswer | undefined {
    const answer = this.answers.get(url) ?? this.answers.get(withoutQuery(url)) ?? this.findInFolders(withoutQuery(url))
    if (typeof answer !== 'function') return answer
    const given = answer()
    check(url, given)
    return given instanceof Promise ? given.catch(error => error) : given
  }

  /** The file that lies beside the path of a model's main file as `url` lies beside the model's URL. */
  findBeside(url: string, mainUrl: string, mainAnswer: FileAnswer | undefined): string | undefined {
    const [side, main] = [new URL(url), new URL(mainUrl)]
    if (!isPath(mainAnswer) || side.origin !== main.origin) return undefined
    const reference = posix.relative(posix.dirname(main.pathname), side.pathname)
    const path = join(dirname(toPath(mainAnswer)), decodeURIComponent(reference))
    return isFile(path) ? path : undefined
  }

  private findInFolders(url: string): FileAnswer | undefined {
    const folders = [...this.answers].filter(([prefix]) => prefix.endsWith('/') && url.startsWith(prefix))
    for (const [prefix, answer] of folders.sort(([a], [b]) => b.length - a.length)) {
      if (!isPath(answer)) return answer
      const path = join(toPath(answer), decodeURIComponent(url.slice(prefix.length)))
      if (isFile(path)) return path
    }
    return undefined
  }
}
