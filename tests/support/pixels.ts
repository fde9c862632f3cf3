import { page } from 'vitest/browser'

export const CLEAR = [0, 0, 0, 0]
export const RED = [255, 0, 0, 255]
export const GREEN = [0, 255, 0, 255]
export const BLUE = [0, 0, 255, 255]
export const WHITE = [255, 255, 255, 255]

/** The pixels of a canvas or an image. Points are shares of its size, from the top left. */
export function picture(source) {
  const { width, height } = source
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true })
  context.drawImage(source, 0, 0)
  const { data } = context.getImageData(0, 0, width, height)
  const pixel = index => [...data.subarray(index * 4, index * 4 + 4)]
  const indices = test =>
    Array.from({ length: width * height }, (_, index) => index).filter(index => test(pixel(index)))
  const isOpaque = color => color[3] > 250
  return {
    width,
    height,
    data,
    at: (x = 0.5, y = 0.5) => pixel(Math.floor(y * height) * width + Math.floor(x * width)),
    /** The share of pixels that pass. */
    coverage: (test = isOpaque) => indices(test).length / (width * height),
    /** The box, in pixels, around those that pass. */
    box(test = isOpaque) {
      const found = indices(test)
      const xs = found.map(index => index % width)
      const [left, right] = [xs.reduce((a, b) => Math.min(a, b), width), xs.reduce((a, b) => Math.max(a, b), -1) + 1]
      const [top, bottom] = [Math.floor(found[0] / width), Math.floor(found.at(-1) / width) + 1]
      return { left, right, top, bottom, width: right - left, height: bottom - top }
    },
    /** The mean difference of a channel, from 0 to 255. */
    difference: other => data.reduce((sum, value, index) => sum + Math.abs(value - other.data[index]), 0) / data.length,
  }
}

/** What the browser shows of an element, as a user sees it. */
export async function screenshot(element) {
  const base64 = await page.screenshot({ element, save: false })
  return picture(await createImageBitmap(await (await fetch(`data:image/png;base64,${base64}`)).blob()))
}

/** A PNG of equal columns, or rows, of these colours. */
export function stripes(colors, { rows = false, width = 16, height = 16 } = {}) {
  const canvas = new OffscreenCanvas(width, height)
  const context = canvas.getContext('2d')
  colors.forEach((color, i) => {
    context.fillStyle = color
    if (rows) context.fillRect(0, (i * height) / colors.length, width, height)
    else context.fillRect((i * width) / colors.length, 0, width, height)
  })
  return canvas.convertToBlob()
}
