import { DioramaError } from '../../../shared/errors/DioramaError'
import type { Disposable } from '../../../shared/resources/ownership'
import { assetError } from '../../../shared/assets/session/assetError'
import type { LoadSession } from '../../../shared/assets/session/LoadSession'
import { startTimer } from '../../../shared/assets/session/startTimer'
import { untilAborted } from '../../../shared/assets/session/untilAborted'

/** Seconds that workers outlive the last load, so that models loaded one after another share them. */
const IDLE_TIME = 1

/** A worker-backed loader that all loads share. It starts on first use, and its workers end when no load needs them. */
export class SharedDecoder<T extends Disposable> {
  private readonly name: string
  private readonly start: () => Promise<T>
  private readonly users = new Set<LoadSession>()
  private instance: Promise<T> | undefined
  private cancelStop: (() => void) | undefined
  private finishedJobs = 0

  constructor(name: string, start: () => Promise<T>) {
    this.name = name
    this.start = start
  }

  /** Starts the decoder if need be, and keeps it until the load ends. */
  warmUp(session: LoadSession): Promise<T> {
    this.cancelStop?.()
    if (!this.instance) {
      const instance = (this.instance = this.start())
      instance.catch(() => {
        if (this.instance === instance) this.instance = undefined
      })
    }
    if (!this.users.has(session)) {
      this.users.add(session)
      session.onEnd(() => {
        this.users.delete(session)
        if (this.users.size === 0) this.cancelStop = startTimer(IDLE_TIME, () => this.stop())
      })
    }
    return this.instance
  }

  /**
   * Runs one job. A worker that dies says nothing, so the job fails once the decoder has finished none for too long.
   */
  async run<R>(session: LoadSession, url: string, job: (decoder: T) => Promise<R>): Promise<R> {
    session.signal.throwIfAborted()
    const { decodeTime } = session.limits
    let cancelTimer: (() => void) | undefined
    const silence = new Promise<never>((_, reject) => {
      const watch = (seen: number): void => {
        cancelTimer = startTimer(decodeTime, () => {
          if (this.finishedJobs > seen) return watch(this.finishedJobs)
          reject(
            assetError(
              'decode-failed',
              url,
              `got no answer from the ${this.name} decoder in ${decodeTime} s. Export it again, or raise limits.decodeTime.`,
            ),
          )
        })
      }
      watch(this.finishedJobs)
    })
    try {
      const work = this.warmUp(session).then(decoder => job(decoder).finally(() => this.finishedJobs++))
      return await untilAborted(Promise.race([work, silence]), session.signal)
    } catch (cause) {
      session.signal.throwIfAborted()
      if (cause instanceof DioramaError) throw new DioramaError(cause.code, cause.message, { cause: cause.cause, url })
      throw assetError(
        'decode-failed',
        url,
        `has damaged ${this.name} data. Compress it again from the original.`,
        cause,
      )
    } finally {
      cancelTimer?.()
    }
  }

  private stop(): void {
    void this.instance?.then(
      decoder => decoder.dispose(),
      () => {},
    )
    this.instance = undefined
  }
}
