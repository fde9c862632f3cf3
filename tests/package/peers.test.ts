import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { expectColors } from './expectColors'
import { useApp } from './useApp'
import { useBrowser } from './useBrowser'

const RSBUILD = 'node_modules/@rsbuild/core/bin/rsbuild.js'
const RSBUILD_PACKAGES = { '@rsbuild/core': '2.3.10', '@rsbuild/plugin-vue': '1.2.9' }
const PLUGIN_PAGE = { '.draco': ['red', 'blue'], '.ktx2': ['red'] }

const openTab = useBrowser()

async function expectToDraw(url: string, colors): Promise<void> {
  const { page, problems } = await openTab()
  await page.goto(url)
  await expectColors(page, colors)
  expect(problems).toEqual([])
}

// The plugin page registers every component, so an import that a peer lacks would fail its build.
describe.each(['oldest', 'vue-next'] as const)('an app with both engines, on the %s peers', peers => {
  const app = useApp({ kind: 'both', peers, extras: RSBUILD_PACKAGES })

  it('is checked by vue-tsc', async () => {
    expect(await app.typeCheck()).toContain('plugin/App.vue')
  })

  it.each(['dev', 'preview'] as const)('draws Pixi over a Draco and a KTX2 model in vite %s', async server => {
    await expectToDraw(await app[server]('plugin'), PLUGIN_PAGE)
  })

  it('draws the same in rsbuild dev', async () => {
    await expectToDraw(await app.serve(`${RSBUILD} dev`), PLUGIN_PAGE)
  })

  it('draws the same when Rsbuild has built it, without a warning', async () => {
    expect(await app.run(`node ${RSBUILD} build 2>&1`)).not.toMatch(/warn/i)
    await expectToDraw(await app.serve(`${RSBUILD} preview`), PLUGIN_PAGE)
  })

  it.runIf(peers === 'vue-next').each(['dev', 'preview'] as const)(
    'draws from a Vapor component in vite %s',
    async server => {
      app.addPage(join(import.meta.dirname, 'apps/vapor'))
      await expectToDraw(await app[server]('vapor'), { '.three': ['red', 'green'], '.pixi': ['blue'] })
    },
  )
})
