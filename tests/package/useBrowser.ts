import { type Browser, type BrowserContextOptions, chromium, type Page } from 'playwright'
import { afterAll, onTestFailed, onTestFinished } from 'vitest'
import { launchOptions } from '../../scripts/browser.mjs'
import { hastenPrefiltering } from '../../scripts/hastenPrefiltering.mjs'

export interface Tab {
  page: Page
  /** Errors and warnings, failed responses, and requests that left the machine. */
  problems: string[]
  /** The address of each request. */
  requests: URL[]
}

/** What Chromium says of its software renderer, whatever the page does. */
const DRIVER_NOTE = /GL Driver Message|KHR_parallel_shader_compile/
/** Nuxt 4.0 preloads its own manifest, and on a slow machine reads it later than Chromium expects. */
const NUXT_NOTE = /_nuxt\/builds\/meta\/\S+ was preloaded/

interface TabOptions extends BrowserContextOptions {
  /** Leaves three's prefiltering of environments as users have it. */
  isUnhurried?: boolean
}

/** One Chromium for a test file. The result opens a watched page, which closes with its test. */
export function useBrowser(): (options?: TabOptions) => Promise<Tab> {
  let browser: Promise<Browser> | undefined
  afterAll(async () => (await browser)?.close())

  return async ({ isUnhurried, ...options } = {}) => {
    const page = await (
      await (browser ??= chromium.launch(launchOptions()))
    ).newPage({ viewport: { width: 200, height: 100 }, ...options })
    const tab: Tab = { page, problems: [], requests: [] }
    if (!isUnhurried) await page.addInitScript(hastenPrefiltering)
    page.setDefaultTimeout(120_000)
    page.on('pageerror', error => tab.problems.push(error.message))
    page.on(
      'console',
      message =>
        ['error', 'warning'].includes(message.type()) &&
        !DRIVER_NOTE.test(message.text()) &&
        !NUXT_NOTE.test(message.text()) &&
        tab.problems.push(message.text()),
    )
    page.on('request', request => {
      const url = new URL(request.url())
      tab.requests.push(url)
      if (url.hostname && url.hostname !== '127.0.0.1') tab.problems.push(`Requested ${url}`)
    })
    onTestFailed(() => console.error('The page reported:', tab.problems))
    onTestFinished(() => page.close())
    return tab
  }
}
