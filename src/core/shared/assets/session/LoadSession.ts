import { DioramaError } from '../../errors/DioramaError'
import type { AssetLimits, LoadContext, LoadOptions } from '../LoadOptions'
import { assetError } from './assetError'
import { resolveLimits } from './resolveLimits'

const FATAL = ['limit-exceeded', 'decoder-unavailable', 'invalid-option']

/**
 * What the files of one load share: limits, progress, warnings, and a signal that aborts when the load ends in any way.
 */
export class LoadSession {
  readonly options: LoadOptions
  readonly limits: AssetLimits
  readonly signal: AbortSignal
  readonly warnings: DioramaError[] = []
  /** The main file's URL or name, for errors that no single side file is to blame for. */
  url = 'the given data'
  private readonly onProgress: LoadContext['onProgress']
  private loaded = 0
  private total = 0
  private unknownTotals = 0

  constructor(options: LoadOptions, { signal, onProgress }: LoadContext) {
    this.options = options
    this.limits = resolveLimits(options.limits)
    this.signal = signal
    this.onProgress = onProgress
  }

  /** Counts one more file. Call the result as it arrives, with an undefined total while that is unknown. */
  track(url: string): (loaded: number, total: number | undefined) => void {
    let last = { loaded: 0, total: 0, unknown: 0 }
    return (loaded, total) => {
      const next = { loaded, total: total ?? loaded, unknown: total === undefined ? 1 : 0 }
      this.loaded += next.loaded - last.loaded
      this.total += next.total - last.total
      this.unknownTotals += next.unknown - last.unknown
      last = next
      this.enforce('fileBytes', this.total, url, 'brings the bytes to load to')
      if (!this.signal.aborted) this.onProgress(this.loaded, this.unknownTotals ? 0 : this.total)
    }
  }

  /** Throws if `amount` is past a limit. `what` leads up to the amount: "has a side, in pixels, of". */
  enforce(limit: keyof AssetLimits, amount: number, url: string, what: string): void {
    if (amount <= this.limits[limit]) return
    throw assetError(
      'limit-exceeded',
      url,
      `${what} ${amount}, past the limit of ${this.limits[limit]}. Reduce the asset, or raise limits.${limit}.`,
    )
  }

  /** Turns the failure of a part that the model can do without into a warning. Aborts and refusals are thrown on. */
  tolerate(code: 'missing-texture' | 'missing-material', url: string, cause: unknown): void {
    this.signal.throwIfAborted()
    if (cause instanceof DioramaError && FATAL.includes(cause.code)) throw cause
    const reason = cause instanceof Error ? cause.message : String(cause)
    const part = code === 'missing-texture' ? 'a texture' : 'its materials'
    this.warnings.push(
      new DioramaError(code, `The model is shown without ${part}: ${reason}`, {
        url: (cause as DioramaError).url ?? url,
        cause,
      }),
    )
  }

  /** Runs a clean-up when the load succeeds, fails or is aborted. */
  onEnd(cleanUp: () => void): void {
    if (this.signal.aborted) cleanUp()
    else this.signal.addEventListener('abort', cleanUp, { once: true })
  }
}
