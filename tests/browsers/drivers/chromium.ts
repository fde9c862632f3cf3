import { chromium } from 'playwright'
import { launchOptions } from '../../../scripts/browser.mjs'

/** SwiftShader says this whenever pixels are read back, as they are for a screenshot. */
const READ_BACK_NOTICE = /GPU stall due to ReadPixels/

/** Drives Chromium through Playwright. */
export async function launchChromium({ viewport, report, onClose }) {
  const browser = await chromium.launch(launchOptions('--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'))
  onClose(() => browser.close())
  const page = await browser.newPage({ viewport, deviceScaleFactor: 1 })
  page.setDefaultTimeout(120_000)
  page.on('pageerror', error => report(`uncaught: ${error}`))
  page.on('console', message => {
    if (!['error', 'warning'].includes(message.type()) || READ_BACK_NOTICE.test(message.text())) return
    report(`${message.type()}: ${message.text()}`)
  })
  return {
    async goto(url) {
      await page.goto(url)
    },
    evaluate: expression => page.evaluate(expression),
    screenshot: () => page.screenshot(),
  }
}
