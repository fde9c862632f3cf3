import { launchChromium } from './drivers/chromium.ts'
import { launchFirefox } from './drivers/firefox.ts'
import { launchWebkit } from './drivers/webkit.ts'

export type BrowserName = 'chromium' | 'firefox' | 'webkit'

/** One tab of a real browser. */
export interface Browser {
  /** Resolves when the page has loaded. */
  goto: (url: string) => Promise<void>
  /** Evaluates a JavaScript expression in the page and awaits it. The value travels as JSON. */
  evaluate: <T = unknown>(expression: string) => Promise<T>
  /** A PNG of the viewport, with one pixel for each CSS pixel. */
  screenshot: () => Promise<Buffer>
  /** The uncaught errors, console errors and console warnings since the launch. */
  problems: () => Promise<string[]>
  close: () => Promise<void>
}

const LAUNCHERS = { chromium: launchChromium, firefox: launchFirefox, webkit: launchWebkit }

/** Starts a browser with software WebGL and a viewport of this size. It can reach no host but 127.0.0.1. */
export async function launch(name: BrowserName, viewport: { width: number; height: number }): Promise<Browser> {
  const cleanups: (() => unknown)[] = []
  const problems: string[] = []

  async function close() {
    for (const cleanup of cleanups.splice(0).reverse()) await cleanup()
  }

  const driver = await LAUNCHERS[name]({
    viewport,
    report: problem => problems.push(problem),
    onClose: cleanup => cleanups.push(cleanup),
  }).catch(async error => {
    await close()
    throw error
  })

  async function evaluate(expression: string) {
    // Each protocol has its own way to return values and errors, but all can return a string.
    const { value, error } = JSON.parse(
      await driver.evaluate(`(async () => (${expression}\n))().then(
      value => JSON.stringify({ value }),
      error => JSON.stringify({ error: String(error) }),
    )`),
    )
    if (error !== undefined) throw new Error(`In ${name}: ${error}`)
    return value
  }

  return {
    goto: driver.goto,
    screenshot: driver.screenshot,
    evaluate,
    async problems() {
      // A round trip lets the messages that are on their way arrive.
      await evaluate('new Promise(resolve => setTimeout(resolve))')
      await driver.flush?.()
      return [...problems]
    },
    close,
  }
}
