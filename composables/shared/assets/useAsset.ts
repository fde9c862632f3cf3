import { isClient, tryOnScopeDispose } from '@vueuse/core'
import { type MaybeRefOrGetter, type Ref, shallowReadonly, shallowRef, type ShallowRef, toValue, watch } from 'vue'
import { CountedCache } from '../../../src/core/shared/assets/AssetCache'
import type { AssetKind } from '../../../src/core/shared/assets/AssetKind'
import type { CacheEntry } from '../../../src/core/shared/assets/CacheEntry'
import { toLoadError } from '../../../src/core/shared/assets/toLoadError'
import type { DioramaError } from '../../../src/core/shared/errors/DioramaError'
import { runIsolated } from '../../../src/core/shared/errors/runIsolated'
import { DisposableScope } from '../../../src/core/shared/resources/DisposableScope'
import { canShowPictures } from '../../../src/core/shared/canvas/canShowPictures'
import { countedCache } from './assetCache'
import { unwrap } from '../props/unwrap'
import { useErrorRef } from '../errors/useErrorRef'
import { useInvalidate } from '../loop/useInvalidate'

/** What every loading composable returns. */
export interface AssetState {
  /** From 0 to 1. It stays 0 until the end if the server names no length. */
  progress: Readonly<Ref<number>>
  /** Whether a load is in flight. */
  isLoading: Readonly<Ref<boolean>>
  /** Why the latest source failed. The asset before it stays. */
  error: Readonly<Ref<DioramaError | null>>
  /** Loads the source again, past the cache. Resolves when that has ended, well or not. */
  reload: () => Promise<void>
}

/**
 * A result that is usable at once, and can be awaited for the end of its load. It resolves on failure too: see `error`.
 */
export type Awaitable<T> = T & PromiseLike<T>

export interface AssetUse<Source, Options, Value, Own> {
  kind: AssetKind<Source, Options, Value>
  source: MaybeRefOrGetter<Source | null | undefined>
  options: () => Options
  /** Makes this user's own of the cached value. `disposables` is disposed when it is replaced. */
  adopt: (value: Value, disposables: DisposableScope) => Own
  /** Adopts anew when this changes. */
  version?: () => unknown
}

export interface UseAssetReturn<Own> {
  data: Readonly<ShallowRef<Own | null>>
  state: AssetState & { error: Ref<DioramaError | null> }
  awaitable: <T extends object>(result: T) => Awaitable<T>
}

/** In development, Vue throws a synchronous watcher's error at whoever wrote the ref. That must not stop a load. */
function write<T>(ref: Ref<T>, value: T): void {
  runIsolated(() => {
    ref.value = value
  })
}

/** Follows a source through the cache. The last source wins, and the one before stays until it has loaded. */
export function useAsset<Source, Options, Value, Own>(use: AssetUse<Source, Options, Value, Own>): UseAssetReturn<Own> {
  const data = shallowRef<Own | null>(null)
  const progress = shallowRef(0)
  const isLoading = shallowRef(false)
  const error = useErrorRef()
  const invalidate = useInvalidate()
  let shown = new DisposableScope()
  let loading: DisposableScope | undefined
  let waiting: (() => void)[] = []
  let isDisposed = false

  const currentSource = (): Source | undefined => (unwrap(toValue(use.source)) || undefined) as Source | undefined
  const settled = (): Promise<void> => (loading ? new Promise(resolve => waiting.push(resolve)) : Promise.resolve())

  function finish(): void {
    runIsolated(() => loading?.dispose())
    loading = undefined
    write(isLoading, false)
    for (const resolve of waiting) resolve()
    waiting = []
  }

  function show(own: Own | null, disposables: DisposableScope): void {
    const old = shown
    shown = disposables
    loading = undefined
    write(data, own)
    runIsolated(() => old.dispose())
    runIsolated(invalidate)
    finish()
  }

  async function load(isFresh: boolean): Promise<void> {
    const disposables = new DisposableScope()
    const canLoad = isClient && canShowPictures()
    let entry: CacheEntry<Value> | undefined
    loading?.dispose()
    loading = canLoad ? disposables : undefined
    write(error, null)
    write(progress, 0)
    try {
      const source = currentSource()
      if (source === undefined) return show(null, disposables)
      write(isLoading, true)
      if (!canLoad) return
      entry = countedCache.acquire(use.kind, source, unwrap(use.options()) as Options, disposables, isFresh)
      disposables.defer(entry.events.on('progress', () => write(progress, entry!.progress)))
      const value = await entry.result
      if (loading !== disposables) return
      const own = use.adopt(value, disposables)
      write(progress, 1)
      show(own, disposables)
    } catch (cause) {
      if (canLoad && loading !== disposables) return
      // A load that reads fewer formats may have been joined.
      if (entry && entry.kind !== use.kind && (cause as DioramaError).code === 'unsupported-format') return load(true)
      write(error, toLoadError(cause, !!entry))
      finish()
    }
  }

  function requestKey(): string | object {
    try {
      return `${use.version?.()} ${CountedCache.key('', currentSource(), unwrap(use.options()))}`
    } catch {
      // An object equals no earlier key, so a load starts. It meets the same error, and reports it.
      return {}
    }
  }

  watch(requestKey, () => void load(false), { immediate: true })
  tryOnScopeDispose(() => {
    isDisposed = true
    finish()
    shown.dispose()
  })

  function reload(): Promise<void> {
    if (!isDisposed) void load(true)
    return settled()
  }
  return {
    data,
    state: { progress: shallowReadonly(progress), isLoading: shallowReadonly(isLoading), error, reload },
    awaitable: result =>
      ({
        ...result,
        then: (onDone, onFail) =>
          settled()
            .then(() => result)
            .then(onDone, onFail),
      }) as Awaitable<typeof result>,
  }
}
