import { readdirSync } from 'node:fs'
import { chromium } from 'playwright'
import { preview } from 'vite'
import { launchOptions } from '../../browser.mjs'
import { hastenPrefiltering } from '../../hastenPrefiltering.mjs'
import { checkEditor } from './checkEditor.mjs'
import { keepPictures, slowFrames } from './readCanvases.mjs'
import { Visit } from './Visit.mjs'

/** Software WebGL pays for each pixel. */
const VIEWPORT = { width: 480, height: 480 }
const BROWSERS = 2

async function checkExamples(visit) {
  for (const frame of await visit.page.locator('.live-example iframe').all()) {
    await frame.evaluate(element => element.scrollIntoView({ block: 'center' }))
    await visit.untilDrawn(frame.contentFrame())
    await frame.evaluate(element => {
      element.style.visibility = 'hidden'
    })
  }
}

async function checkPage(page, url, timeout) {
  const visit = new Visit(page, url.origin, timeout)
  try {
    await visit.page.goto(url.href)
    await visit.until(
      () => visit.page.evaluate(() => !!document.querySelector('#app').__vue_app__),
      'the page did not hydrate',
    )
    await (url.pathname.endsWith('/editor.html') ? checkEditor(visit) : checkExamples(visit))
  } catch (error) {
    visit.problems.push(error.message)
  }
  // Leaving the page fails its open requests.
  page.removeAllListeners()
  await page.setViewportSize(VIEWPORT)
  await page.goto('about:blank')
  return [...new Set(visit.problems)]
}

/** Opens each page of a built site in Chromium, until its examples have drawn. Resolves to the problems. */
export async function checkPages(site, base, { timeout = 60_000 } = {}) {
  const queue = readdirSync(site, { recursive: true })
    .map(path => path.replaceAll('\\', '/'))
    .filter(path => path.endsWith('.html') && !path.startsWith('live/'))
  const server = await preview({
    configFile: false,
    appType: 'mpa',
    base,
    build: { outDir: site },
    preview: { host: '127.0.0.1', port: 0 },
  })
  const problems = []

  async function work() {
    // No request leaves the machine, whatever a page asks for.
    const browser = await chromium.launch(launchOptions('--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'))
    try {
      const context = await browser.newContext({ viewport: VIEWPORT })
      for (const script of [keepPictures, hastenPrefiltering]) await context.addInitScript(script)
      // The examples are in frames. The page around them needs its own at the usual rate.
      await context.addInitScript(`if (window !== top) (${slowFrames})()`)
      // One tab keeps its process and its compiled scripts from page to page.
      const page = await context.newPage()
      while (queue.length) {
        const path = queue.shift()
        const found = await checkPage(page, new URL(path, server.resolvedUrls.local[0]), timeout)
        problems.push(...found.map(problem => `${path}: ${problem}`))
      }
    } finally {
      await browser.close()
    }
  }

  try {
    await Promise.all(Array.from({ length: BROWSERS }, work))
    return problems
  } finally {
    await server.close()
  }
}
