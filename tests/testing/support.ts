import { afterEach, beforeEach, expect, vi } from 'vitest'

/** The playground's examples by name. Between them they use every component. */
export const examples = Object.entries(import.meta.glob('../../playground/examples/*/*.vue', { import: 'default' }))
  .map(([path, load]) => ({ name: /(\w+)\.vue$/.exec(path)![1]!, load }))

/** Fails each test of the file that prints something or makes a request. */
export function forbidNoiseAndRequests() {
  let seen: string[]
  const record = (what: string) => (...args: unknown[]) => {
    // Vue says this once, whoever uses Suspense.
    if (!String(args[0]).startsWith('<Suspense> is an experimental')) seen.push(`${what}: ${args.join(' ')}`)
  }
  beforeEach(() => {
    seen = []
    for (const method of ['log', 'info', 'warn', 'error'] as const) {
      vi.spyOn(console, method).mockImplementation(record(method))
    }
    // jsdom prints "not implemented" through a console of its own.
    globalThis.jsdom?.virtualConsole.removeAllListeners('jsdomError').on('jsdomError', record('jsdom'))
    vi.spyOn(XMLHttpRequest.prototype, 'open').mockImplementation(record('request'))
    vi.stubGlobal('fetch', async (input: unknown) => {
      record('request')(input)
      throw new TypeError('No network')
    })
  })
  afterEach(() => {
    vi.useRealTimers()
    vi.restoreAllMocks()
    vi.unstubAllGlobals()
    expect(seen).toEqual([])
  })
}
