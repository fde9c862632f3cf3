/** The RGBA bytes of anything that a canvas can draw, from the top left. */
export function drawnPixels(image: CanvasImageSource, width: number, height: number): Uint8ClampedArray {
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true })!
  context.drawImage(image, 0, 0)
  return context.getImageData(0, 0, width, height).data
}

/** An image's numbers. */
export interface Pixels {
  width: number
  height: number
  /** One channel of a pixel, with y from the top: 0 to 1, or any number in a float image. */
  at: (x: number, y: number, channel: number) => number
}
