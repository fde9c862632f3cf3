import type { Page } from 'playwright'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { expectColors } from '../package/expectColors'
import { run } from '../package/run'
import { serve, type Server } from '../package/serve'
import { typeCheck } from '../package/typeCheck'
import { useBrowser } from '../package/useBrowser'
import { installNuxtApp } from './installNuxtApp'
import { withoutPackage } from './withoutPackage'

const NUXT = 'node_modules/nuxt/bin/nuxt.mjs'
const viewport = { width: 260, height: 140 }

/** Runs in the page, before its scripts. */
function countContexts(): void {
  const contexts = new Set<WebGL2RenderingContext>()
  const { getContext } = HTMLCanvasElement.prototype
  HTMLCanvasElement.prototype.getContext = function (kind, options) {
    const context = getContext.call(this, kind, options)
    if (context && kind.startsWith('webgl')) contexts.add(context)
    return context
  }
  Object.defineProperty(window, 'liveContexts', {
    get: () => [...contexts].filter(context => !context.isContextLost()).length,
  })
}

/** Nuxt 4.0 gives up for good on a module that takes ten seconds to compile, as one may on a busy machine. */
async function serveDev(app: string, retries = 2): Promise<Server> {
  const server = await serve(`${NUXT} dev --no-fork`, app)
  const answer = await (await fetch(`${server.url}scene`)).text()
  if (!retries || !answer.includes('Request timeout after')) return server
  await server.stop()
  return serveDev(app, retries - 1)
}

const follow = (page: Page, name: string) => page.getByRole('link', { name }).click()

/** Declares the tests of app/ on a folder of versions/. Each version has a test file, so that they run side by side. */
export function testNuxtApp(version: string): void {
  const openTab = useBrowser()
  let app: string

  beforeAll(async () => {
    app = await installNuxtApp(version)
  })

  describe.each(['dev', 'built'])('a Nuxt app, %s', mode => {
    let server: Server
    const render = async (path: string) => (await fetch(server.url + path)).text()

    beforeAll(async () => {
      if (mode === 'built') await run(`node ${NUXT} build`, app)
      server = mode === 'built' ? await serve('.output/server/index.mjs', app) : await serveDev(app)
    })
    afterAll(() => server?.stop())

    it('renders canvases on the server as sized placeholders, with poster and alt text', async () => {
      const { page } = await openTab({ viewport, javaScriptEnabled: false })
      await page.goto(`${server.url}scene`)
      expect(await page.getByRole('group', { name: 'A red cube' }).boundingBox()).toMatchObject({
        width: 120,
        height: 90,
      })
      expect(await page.getByRole('group', { name: 'A blue square' }).boundingBox()).toMatchObject({
        width: 100,
        height: 80,
      })
      expect(await page.getByAltText('A red cube').getAttribute('src')).toBe('/app/blue.png')
      expect(await page.locator('.pixi img').boundingBox()).toMatchObject({ width: 100, height: 80 })
      expect(await page.locator('html').getAttribute('lang')).toBe('en-GB')
    })

    it.runIf(mode === 'built')(
      'needs inline style attributes allowed for those sizes, under a Content-Security-Policy',
      async () => {
        const heightUnder = async (policy: string) => {
          const { page } = await openTab({ viewport, javaScriptEnabled: false })
          await page.route('**/scene', async route =>
            route.fulfill({
              body: await render('scene'),
              contentType: 'text/html',
              headers: { 'Content-Security-Policy': policy },
            }),
          )
          await page.goto(`${server.url}scene`)
          return (await page.locator('.pixi').boundingBox())?.height
        }
        expect(await heightUnder("default-src 'self'; style-src-attr 'unsafe-inline'")).toBe(80)
        expect(await heightUnder("default-src 'self'")).not.toBe(80)
      },
    )

    it('hydrates without a warning, draws, and survives page transitions without a reload or a leaked context', async () => {
      const { page, problems } = await openTab({ viewport })
      let loads = 0
      page.on('domcontentloaded', () => loads++)
      await page.addInitScript(countContexts)
      await page.goto(`${server.url}scene`)
      await expectColors(page, { '.viewer': ['red'], '.pixi': ['blue'] })
      await page.locator('.viewer').getByText('Label').waitFor()
      expect(await page.evaluate('liveContexts')).toBe(2)

      await follow(page, 'Shop')
      await expectColors(page, { '.shop': ['red', 'blue'] })
      await follow(page, 'Scene')
      await expectColors(page, { '.viewer': ['red'], '.pixi': ['blue'] })
      await follow(page, 'Home')
      await page.getByText('No canvas here').waitFor()
      await expect.poll(() => page.evaluate('liveContexts')).toBe(0)
      expect([problems, loads]).toEqual([[], 1])
    })

    it('hydrates a page that awaits its model', async () => {
      const { page, problems } = await openTab({ viewport })
      await page.goto(`${server.url}shop/cube`)
      await expectColors(page, { '.shop': ['red', 'blue'] })
      expect(problems).toEqual([])
    })

    it('downloads neither engine for a page without a canvas, though it links to pages with one', async () => {
      const { page, problems } = await openTab({ viewport })
      const scripts: Promise<string>[] = []
      page.on('response', response => {
        if (!response.url().startsWith(server.url) || !/javascript/.test(response.headers()['content-type'] ?? ''))
          return
        // Chromium keeps no body of a response to a prefetch hint.
        scripts.push(response.text().catch(() => render(response.url().slice(server.url.length))))
      })
      const found = async () => {
        const code = (await Promise.all(scripts)).join()
        return {
          three: code.includes('__THREE__'),
          pixi: code.includes('__PIXI_RENDERER_INIT__'),
          about: code.includes('Nor on this page'),
        }
      }
      await page.goto(server.url)
      await page.locator('[data-hydrated=true]').waitFor()
      // Other pages are still prefetched, and links that are in view together are handled together.
      if (mode === 'built') await expect.poll(found).toMatchObject({ about: true })
      await page.waitForLoadState('networkidle')
      expect(await found()).toMatchObject({ three: false, pixi: false })

      await follow(page, 'Scene')
      await expect.poll(found).toMatchObject({ three: true, pixi: true })
      expect(problems).toEqual([])
    })

    it.runIf(mode === 'built')('hints at no loader or decoder that a Viewer might never need', async () => {
      const hinted = [
        ...(await render('scene')).matchAll(/<link rel="(?:prefetch|modulepreload)"[^>]* href="\/app\/([^"]+)"/g),
      ].map(match => match[1]!)
      const contents = await Promise.all(hinted.map(render))
      expect(hinted).not.toEqual([])
      expect(
        hinted.filter((_, i) => /^\0asm|FBXLoader|DracoDecoderModule|__PIXI_RENDERER_INIT__/.test(contents[i]!)),
      ).toEqual([])
    })

    it("leaves a name to the app's own component or composable", async () => {
      expect((await render('')).match(/s own \w+/g)).toEqual(['s own Stats', 's own useObject'])
    })

    it('passes no state between requests, in turn or at once', async () => {
      const visit = async (name: string) => /<output>(.*?)</.exec(await render(`visitor?name=${name}`))?.[1]
      const found = [await visit('ada'), ...(await Promise.all(['bob', 'cy', 'di'].map(visit))), await visit('eve')]
      expect(found).toEqual(['ada', 'bob', 'cy', 'di', 'eve'].map(name => `${name} 2 0 0 false 0`))
    })

    it('logs no warning on the server', () => {
      // Nuxt 4.7 itself sets an option that its Vite has deprecated.
      const output = server.output().replace(/.*css\.devSourcemap`? option is deprecated.*/g, '')
      expect(output).not.toMatch(/warn|error|optimized dependencies|discovered new/i)
    })

    it.runIf(mode === 'built')("has its auto-imports and the module's options checked by vue-tsc", async () => {
      await run(`node ${NUXT} prepare`, app)
      expect(await typeCheck(app)).toContain('/Wrong.vue')
    })
  })

  it('imports in Node, and exports the module alone', async () => {
    expect(
      await run('node --input-type=module -e "console.log(...Object.keys(await import(\'vue-diorama/nuxt\')))"', app),
    ).toBe('default\n')
  })

  describe('auto-imports', () => {
    const listNames = async (prefix = ''): Promise<Record<string, string>> =>
      JSON.parse((await run(`node listNames.mjs ${prefix}`, app)).trim().split('\n').at(-1)!)

    it("have none of Pixi's without Pixi, and all have the prefix", async () => {
      const names = await withoutPackage(app, 'pixi.js', () => listNames('v'))
      expect(names).toMatchObject({
        VViewer: 'vue-diorama',
        VHtml: 'vue-diorama',
        useVGLTF: 'vue-diorama',
        useVRenderLoop: 'vue-diorama',
        useVActions: 'vue-diorama/actions',
      })
      expect(
        Object.keys(names).filter(name => !/^(use)?V[A-Z]/.test(name) || /Pixi|Composite|Diorama/.test(name)),
      ).toEqual([])
    })

    it("have none of three's without three", async () => {
      const names = await withoutPackage(app, 'three', listNames)
      expect(names).toMatchObject({ PixiCanvas: 'vue-diorama/pixi', useRenderLoop: 'vue-diorama/pixi' })
      expect(new Set(Object.values(names))).toEqual(new Set(['vue-diorama/pixi', 'vue-diorama/actions']))
    })

    it('refuse a prefix that makes no name', async () => {
      await expect(listNames('3d-')).rejects.toThrow(/diorama\.prefix is .*3d-/)
    })
  })
}
