import { AsyncLocalStorage } from 'node:async_hooks'
import { Buffer, resolveObjectURL } from 'node:buffer'
import { EventEmitter } from 'node:events'
import { createRequire } from 'node:module'
import { toAbsoluteUrl } from '../assets/files/toAbsoluteUrl'
import type { LoadContext } from '../assets/LoadOptions'
import { assetError } from '../assets/session/assetError'
import type { AssetKind } from '../assets/AssetKind'
import type { DioramaError } from '../errors/DioramaError'
import type { DisposableScope } from '../resources/DisposableScope'
import { InlineWorker } from './InlineWorker'
import { replaceProperty, replaceValues } from './replaceProperty'
import { stubImages } from './stubImages'
import { type FileAnswer, isEngineObject, type TestFiles, toResponse } from './TestFiles'

/** What the loads need of the test that they belong to. */
export interface LoadOwner {
  waitFor: (work: Promise<unknown>) => void
  fail: (error: unknown) => void
  /** Makes the result of a load of this kind from an object that the test gave. */
  adopt: (kind: string, object: object, url: string) => Promise<unknown>
}

/** One load in flight. */
interface Load {
  url: string | undefined
  answer: FileAnswer | undefined
  /** About the first URL that it asked for in vain. */
  unanswered?: DioramaError
  /** Whether the test answered one of its URLs with a failure. */
  isMeantToFail?: boolean
}

const DECODER_FILE = /three[\w-]*\/examples\/jsm\/libs\/(draco|basis)\/[^?]+/

/** A decoder outlives the test that started it, and its workers' script must too. */
const objectUrls = new Map<string, Blob>()
let lastObjectUrl = 0

function createObjectURL(blob: Blob): string {
  const url = `blob:vue-diorama/${++lastObjectUrl}`
  objectUrls.set(url, blob)
  return url
}

function readDataUrl(url: string): Uint8Array {
  const comma = url.indexOf(',')
  const content = decodeURIComponent(url.slice(comma + 1))
  return Buffer.from(content, url.slice(0, comma).endsWith(';base64') ? 'base64' : 'utf8')
}

/** The content of a URL that needs no answer from the test. */
function findBuiltIn(url: string): FileAnswer | undefined {
  if (url.startsWith('data:')) return readDataUrl(url)
  if (url.startsWith('blob:')) return objectUrls.get(url) ?? resolveObjectURL(url)
  const decoderFile = DECODER_FILE.exec(url)?.[0]
  return decoderFile && createRequire(import.meta.url).resolve(decoderFile)
}

/** Node warns of a signal that has over ten listeners, as that of a load with many side files has. */
function withoutListenerLimit<T>(start: () => T): T {
  const limit = EventEmitter.defaultMaxListeners
  EventEmitter.defaultMaxListeners = 0
  try {
    return start()
  } finally {
    EventEmitter.defaultMaxListeners = limit
  }
}

/**
 * Answers all that the library's loads ask for, down to the side files of three's own loaders. Those are told from the
 * app's other requests by their async context, so a test's own mock of its API keeps working.
 */
export class TestLoads {
  /** The errors of loads that the test made fail. */
  readonly intendedErrors: Set<unknown> = new Set()
  private readonly current: AsyncLocalStorage<Load> = new AsyncLocalStorage()
  private readonly end: AbortController = new AbortController()

  constructor(
    private readonly files: TestFiles,
    private readonly owner: LoadOwner,
    disposables: DisposableScope,
  ) {
    const { fetch: appFetch, Worker: AppWorker } = globalThis
    const fetch: typeof appFetch = (input, init) => {
      const load = this.current.getStore()
      return load ? this.respond((input as Request).url ?? String(input), load) : appFetch(input, init)
    }
    const isInLoad = (): boolean => !!this.current.getStore()
    replaceValues(globalThis, { fetch }, disposables)
    replaceProperty(globalThis, 'Worker', { get: () => (isInLoad() ? InlineWorker : AppWorker) }, disposables)
    replaceValues(URL, { createObjectURL, revokeObjectURL: (url: string) => objectUrls.delete(url) }, disposables)
    stubImages(isInLoad, disposables)
    disposables.defer(() => {
      this.end.abort()
      this.current.disable()
    })
  }

  readonly wrap = <Source, Options, Value>(kind: AssetKind<Source, Options, Value>): typeof kind.load => {
    return async (source, options, context) => {
      const url = typeof source === 'string' || source instanceof URL ? toAbsoluteUrl(source) : undefined
      // The test decides when a promise settles, so the scene does not wait for it.
      const load: Load = { url, answer: url && (await this.files.find(url)) }
      const work = isEngineObject(load.answer)
        ? (this.owner.adopt(kind.name, load.answer, url!) as Promise<Value>)
        : this.current.run(load, withoutListenerLimit, () => kind.load(source, options, this.bind(context)))
      this.owner.waitFor(work)
      return work.catch(error => this.onFailure(error, load))
    }
  }

  /** Ends a load with the test. What its progress sets off in the app is no part of the load. */
  private bind({ signal, onProgress }: LoadContext): LoadContext {
    return {
      // eslint-disable-next-line diorama/supported-browsers -- The testing entry runs in Node.
      signal: AbortSignal.any([signal, this.end.signal]),
      onProgress: (loaded, total) => this.current.exit(onProgress, loaded, total),
    }
  }

  private onFailure(error: unknown, load: Load): Promise<never> {
    // A preload that nobody awaits would reject after its test.
    if (this.end.signal.aborted) return new Promise(() => {})
    // A load may try several URLs, and then fail for another reason.
    const isMissing = ['not-found', 'missing-buffer'].includes((error as DioramaError).code)
    if (load.unanswered && isMissing) this.owner.fail(load.unanswered)
    else if (load.isMeantToFail) this.intendedErrors.add(error)
    throw error
  }

  private async respond(url: string, load: Load): Promise<Response> {
    const answer =
      findBuiltIn(url) ??
      (url === load.url ? load.answer : await this.files.find(url)) ??
      (load.url && this.files.findBeside(url, load.url, load.answer))
    if (typeof answer === 'number' || answer instanceof Error) load.isMeantToFail = true
    if (answer) return toResponse(answer, url)
    const key = url.replace(location.origin, '')
    const remedy = `Add it to the "files" of mountScene, as in { '${key}': 'path/to/the/file' }.`
    const error = assetError('not-found', url, `has no answer in this test, and was not requested. ${remedy}`)
    load.unanswered ??= error
    throw error
  }
}
