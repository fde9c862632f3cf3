import { PNG } from 'pngjs'

const TIMEOUT_SECONDS = 120

/**
 * Runs one contender once, in a renderer process of its own. Returns its numbers, and the pictures that it had taken.
 */
export async function visitPage(
  { entry, params },
  { viewport = { width: 320, height: 240 }, observe = ({ run }) => run() },
  { browser, site },
) {
  const page = await browser.newPage({ viewport })
  const pictures = new Map()
  let timer
  const failure = new Promise((_, reject) => {
    page.on('pageerror', reject).on('crash', () => reject(new Error('the page crashed')))
    timer = setTimeout(() => reject(new Error(`no result in ${TIMEOUT_SECONDS} s`)), TIMEOUT_SECONDS * 1000)
  })

  async function visit() {
    await page.exposeFunction('takePicture', async (name, isBlank) => {
      const png = await page.screenshot({ timeout: 0 })
      pictures.set(name, { ...PNG.sync.read(png), png, isBlank })
    })
    await page.goto(site.url)
    if (!(await page.evaluate(() => crossOriginIsolated))) throw new Error('the page is not cross-origin isolated')
    site.requests.length = 0
    const run = () =>
      page.evaluate(
        async ([entry, params]) => {
          performance.mark('page-start')
          return (await import(entry)).default(params)
        },
        [entry, params],
      )
    return {
      numbers: (await observe({ run, page, browser, params, pictures, requests: site.requests })) ?? {},
      pictures,
    }
  }

  try {
    return await Promise.race([visit(), failure])
  } finally {
    clearTimeout(timer)
    await page.close()
  }
}
