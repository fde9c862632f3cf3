import type { Page } from 'playwright'

/** The page as the user sees it: the brightness of each pixel, from 0 to 255. */
export async function readPicture(page: Page): Promise<number[]> {
  return page.evaluate(async (base64) => {
    const image = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), letter => letter.charCodeAt(0))]))
    const context = new OffscreenCanvas(image.width, image.height).getContext('2d')!
    context.drawImage(image, 0, 0)
    const { data } = context.getImageData(0, 0, image.width, image.height)
    return Array.from({ length: data.length / 4 }, (_, i) => Math.max(...data.subarray(i * 4, i * 4 + 3)))
  }, (await page.screenshot()).toString('base64'))
}
