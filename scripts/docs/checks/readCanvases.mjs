/** Runs in a page before its scripts. WebGL would otherwise discard each picture once it is on screen. */
export function keepPictures() {
  const { getContext } = HTMLCanvasElement.prototype
  HTMLCanvasElement.prototype.getContext = function (type, options) {
    this.dataset.context = type
    return getContext.call(this, type, type.startsWith('webgl') ? { ...options, preserveDrawingBuffer: true } : options)
  }
}

/**
 * Runs in a page. For each canvas that shows: whether it has a context, its number of colours, and how many of its
 * samples are magenta.
 */
export function readCanvases() {
  const SIZE = 32
  const canvases = [...document.querySelectorAll('canvas')].filter(
    canvas =>
      canvas.clientWidth &&
      canvas.clientHeight &&
      canvas.checkVisibility({ visibilityProperty: true, opacityProperty: true }),
  )
  return canvases.map(canvas => {
    const context = new OffscreenCanvas(SIZE, SIZE).getContext('2d', { willReadFrequently: true })
    if (canvas.width && canvas.height) context.drawImage(canvas, 0, 0, SIZE, SIZE)
    const pixels = new Uint32Array(context.getImageData(0, 0, SIZE, SIZE).data.buffer)
    const isMagenta = pixel => {
      const [red, green, blue] = [pixel & 255, (pixel >> 8) & 255, (pixel >> 16) & 255]
      return red > green + 60 && blue > green + 60
    }
    return {
      hasContext: !!canvas.dataset.context,
      colors: new Set(pixels).size,
      magenta: pixels.filter(isMagenta).length,
    }
  })
}

/** Runs in a page. At the display's rate, an animated example would queue more frames than software WebGL can draw. */
export function slowFrames() {
  window.requestAnimationFrame = callback => setTimeout(() => callback(performance.now()), 200)
  window.cancelAnimationFrame = id => clearTimeout(id)
}
