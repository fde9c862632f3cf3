import type { Page } from 'playwright'

/** A PNG's pixels as red, green and blue. The page only decodes it. */
export async function readPixels(page: Page, png: Buffer): Promise<number[][]> {
  const bytes = Buffer.from(
    await page.evaluate(async base64 => {
      const image = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), letter => letter.charCodeAt(0))]))
      const context = new OffscreenCanvas(image.width, image.height).getContext('2d')!
      context.drawImage(image, 0, 0)
      return Array.from(context.getImageData(0, 0, image.width, image.height).data, byte =>
        String.fromCharCode(byte),
      ).join('')
    }, png.toString('base64')),
    'latin1',
  )
  return Array.from({ length: bytes.length / 4 }, (_, i) => [...bytes.subarray(i * 4, i * 4 + 3)])
}
