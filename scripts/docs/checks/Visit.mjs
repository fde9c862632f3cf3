import { setTimeout as sleep } from 'node:timers/promises'
import { readCanvases } from './readCanvases.mjs'

/** One open page, and what has gone wrong on it. */
export class Visit {
  problems = []
  #pending = new Set()

  constructor(page, origin, timeout) {
    this.page = page
    this.timeout = timeout
    page.setDefaultTimeout(timeout)
    page.on('pageerror', error => this.problems.push(`uncaught error: ${error.message}`))
    page.on('console', message => {
      if (message.type() === 'error' || message.text().includes('[Vue warn]'))
        this.problems.push(`console: ${message.text().slice(0, 400)}`)
    })
    page.on('request', request => {
      const url = new URL(request.url())
      if (['data:', 'blob:'].includes(url.protocol)) return
      if (url.origin !== origin) this.problems.push(`request to another site: ${url}`)
      this.#pending.add(request)
    })
    page.on(
      'response',
      response => response.status() >= 400 && this.problems.push(`status ${response.status()}: ${response.url()}`),
    )
    page.on('requestfinished', request => this.#pending.delete(request))
    page.on('requestfailed', request => {
      this.#pending.delete(request)
      this.problems.push(`request failed: ${request.url()} (${request.failure().errorText})`)
    })
  }

  /** Waits for a condition to hold with no request in flight. Gives up at the first problem. */
  async until(condition, failure) {
    const deadline = Date.now() + this.timeout
    while (!this.problems.length) {
      if (!this.#pending.size && (await condition()) && !this.#pending.size) return
      if (Date.now() > deadline)
        this.problems.push(this.#pending.size ? `no answer from ${[...this.#pending][0].url()}` : failure)
      await sleep(100)
    }
  }

  /** Waits until every canvas of a frame has more than a background. A scene of DOM alone has 3D transforms instead. */
  untilDrawn(frame) {
    const body = frame.locator('body')
    return this.until(async () => {
      const canvases = await body.evaluate(readCanvases)
      if (canvases.some(({ hasContext }) => hasContext)) return canvases.every(({ colors }) => colors > 2)
      return (await body.locator('[style*="matrix3d"]:visible').count()) > 0
    }, 'blank canvas')
  }
}
