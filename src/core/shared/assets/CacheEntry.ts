import { Emitter } from '../events/Emitter'
import { testHooks } from '../testing/testHooks'
import type { AssetKind } from './AssetKind'

/** One load, and then its result, for all who ask for the same thing. */
export class CacheEntry<Value = unknown> {
  readonly events: Emitter<{ progress: void }> = new Emitter()
  readonly result: Promise<Value>
  users: number = 0
  isLoading: boolean = true
  loadedBytes: number = 0
  /** 0 while unknown. */
  totalBytes: number = 0
  /** From 0 to 1. It never falls, though side files add to the total, and reaches 1 only with the result. */
  progress: number = 0
  weight: number = 0
  private readonly aborter: AbortController = new AbortController()

  constructor(
    readonly key: string,
    readonly sourceKey: string,
    readonly kind: AssetKind<unknown, unknown, Value>,
    source: unknown,
    options: unknown,
  ) {
    this.result = this.load(source, options)
  }

  abort(): void {
    this.aborter.abort()
  }

  private async load(source: unknown, options: unknown): Promise<Value> {
    try {
      const load = testHooks.wrapLoad?.(this.kind) ?? this.kind.load
      const value = await load(source, options, {
        signal: this.aborter.signal,
        onProgress: (loaded, total) => {
          this.loadedBytes = loaded
          this.totalBytes = total
          if (total) this.progress = Math.max(this.progress, Math.min(loaded / total, 0.99))
          this.events.emit('progress', undefined)
        },
      })
      this.weight = this.kind.weigh(value)
      this.progress = 1
      return value
    } finally {
      this.isLoading = false
    }
  }
}
