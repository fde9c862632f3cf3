import { expectNumber } from '../errors/validation'
import { runIsolated } from '../errors/runIsolated'
import { Emitter } from '../events/Emitter'
import type { DisposableScope } from '../resources/DisposableScope'
import type { AssetKind } from './AssetKind'
import { CacheEntry } from './CacheEntry'
import { sourceKey } from './sourceKey'

/** The cache of loaded assets. Those in use always stay; of the unused, the most recent do, off the GPU. */
export interface AssetCache {
  /** How many unused assets stay. @default 16 */
  maxUnused: number
  /** How much memory they may take together, by estimate. @default 134217728 (128 MiB) */
  maxUnusedBytes: number
  /** How many assets are loading, in use or kept. */
  readonly size: number
  /** Forgets one source, or all, so that the next user loads it anew. What is on screen stays. */
  clear: (source?: unknown) => void
}

/** One download and one parse for each source. It holds no GPU data: an asset's users own that. */
export class CountedCache implements AssetCache {
  readonly events: Emitter<{ change: void }> = new Emitter()
  /** The loads since nothing was last in flight, finished ones included. */
  batch: CacheEntry[] = []
  /** Least recently used first. */
  private readonly entries: Map<string, CacheEntry> = new Map()
  private readonly limits: { count: number; bytes: number } = { count: 16, bytes: 128 * 2 ** 20 }

  get size(): number {
    return this.entries.size
  }
  get maxUnused(): number {
    return this.limits.count
  }
  set maxUnused(count: number) {
    this.setLimit('count', 'maxUnused', count)
  }
  get maxUnusedBytes(): number {
    return this.limits.bytes
  }
  set maxUnusedBytes(bytes: number) {
    this.setLimit('bytes', 'maxUnusedBytes', bytes)
  }

  static key(name: string, source: unknown, options: unknown): string {
    const sorted = (_: string, value: unknown): unknown =>
      value?.constructor === Object
        ? Object.fromEntries(Object.entries(value).sort())
        : value === Infinity
          ? 'Infinity'
          : value
    return `${name} ${JSON.stringify(options, sorted)} ${sourceKey(source)}`
  }

  /** Joins the load of a source, or starts it. The caller is its user until `disposables` is disposed. */
  acquire<Source, Options, Value>(
    kind: AssetKind<Source, Options, Value>,
    source: Source,
    options: Options,
    disposables: DisposableScope,
    isFresh: boolean = false,
  ): CacheEntry<Value> {
    const key = CountedCache.key(kind.name, source, options)
    const entry =
      (isFresh ? undefined : this.entries.get(key)) ??
      this.start(new CacheEntry(key, sourceKey(source), kind as AssetKind<unknown, unknown, unknown>, source, options))
    entry.users++
    disposables.defer(() => this.leave(entry))
    return entry as CacheEntry<Value>
  }

  clear(source?: unknown): void {
    const key = source === undefined ? undefined : sourceKey(source)
    for (const entry of this.entries.values()) if (key === undefined || entry.sourceKey === key) this.forget(entry)
  }

  private start(entry: CacheEntry): CacheEntry {
    const changed = (): void => runIsolated(() => this.events.emit('change', undefined))
    const end = (): void => {
      if (!this.batch.some(other => other.isLoading)) this.batch = []
      changed()
    }
    this.entries.set(entry.key, entry)
    this.batch.push(entry)
    entry.events.on('progress', changed)
    entry.result.then(end, () => {
      this.forget(entry)
      end()
    })
    changed()
    return entry
  }

  private leave(entry: CacheEntry): void {
    if (--entry.users > 0) return
    if (entry.isLoading) {
      // A remount leaves and joins within one task, and should not start the download over.
      queueMicrotask(() => {
        if (entry.users > 0) return
        this.forget(entry)
        entry.abort()
      })
    } else if (this.forget(entry)) {
      this.entries.set(entry.key, entry)
      this.trim()
    }
  }

  private forget(entry: CacheEntry): boolean {
    return this.entries.get(entry.key) === entry && this.entries.delete(entry.key)
  }

  private trim(): void {
    let count = 0
    let bytes = 0
    for (const entry of [...this.entries.values()].reverse()) {
      if (entry.users > 0) continue
      if (count < this.limits.count && bytes + entry.weight <= this.limits.bytes) {
        count++
        bytes += entry.weight
      } else {
        this.forget(entry)
      }
    }
  }

  private setLimit(limit: 'count' | 'bytes', name: string, value: number): void {
    this.limits[limit] = value === Infinity ? value : expectNumber(name, value, 0, Infinity, 'invalid-option')
    this.trim()
  }
}
