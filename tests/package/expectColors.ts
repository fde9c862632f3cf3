import type { Page } from 'playwright'
import { expect } from 'vitest'
import { readPixels } from './readPixels'

type Color = 'red' | 'green' | 'blue'

async function colorsOf(page: Page, selector: string): Promise<Color[]> {
  const pixels = await readPixels(page, await page.screenshot({ clip: (await page.locator(selector).boundingBox())! }))
  const leads = (pixel: number[], channel: number) =>
    pixel.every((value, other) => other === channel || pixel[channel]! > value + 30)
  return (['red', 'green', 'blue'] as const).filter(
    (_, channel) => pixels.filter(pixel => leads(pixel, channel)).length > pixels.length / 50,
  )
}

/** Waits until each element shows these colours, in the order red, green, blue, and no other of the three. */
export async function expectColors(page: Page, wanted: Record<string, Color[]>): Promise<void> {
  for (const [selector, colors] of Object.entries(wanted))
    await expect.poll(() => colorsOf(page, selector), { message: selector }).toEqual(colors)
}
