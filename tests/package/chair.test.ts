import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { PNG } from 'pngjs'
import { describe, expect, it, onTestFinished } from 'vitest'
import { launch } from '../browsers/launch.ts'
import { hasSamples, samplesFolder } from '../support/samplesServer'
import { useApp } from './useApp'

/** The shares of a picture on black that are lit at all, and that have the warm colour of the chair's wicker. */
function measure(png: Buffer): { lit: number; wicker: number } {
  const { data } = PNG.sync.read(png)
  const pixels = Array.from({ length: data.length / 4 }, (_, i) => data.subarray(i * 4, i * 4 + 3))
  const share = test => pixels.filter(test).length / pixels.length
  return { lit: share(pixel => Math.max(...pixel) > 40), wicker: share(([red, , blue]) => red > 90 && red > blue + 15) }
}

if (!hasSamples) console.warn(`No samples at ${samplesFolder}: the wicker chair is not shown.`)

describe.runIf(hasSamples).each(['oldest', 'vue-next'] as const)(
  'a Viewer, freshly installed beside the %s peers',
  peers => {
    const app = useApp({ kind: 'three', peers })

    it.each(['chromium', 'firefox', 'webkit'] as const)('shows the wicker chair in %s', async name => {
      cpSync(join(samplesFolder, 'models/WickerChair/WickerChair.glb'), join(await app.build('viewer'), 'model.glb'))
      const browser = await launch(name, { width: 480, height: 320 })
      onTestFinished(browser.close)
      await browser.goto(await app.preview('viewer'))

      await expect
        .poll(() => browser.evaluate('document.querySelector("[role=status]")?.textContent'))
        .toBe('3D model loaded')
      await expect.poll(async () => measure(await browser.screenshot()).wicker).toBeGreaterThan(0.03)
      expect(measure(await browser.screenshot()).lit, 'the chair is framed, with room around it').toBeLessThan(0.5)
      expect(await browser.problems()).toEqual([])
    })
  },
)
