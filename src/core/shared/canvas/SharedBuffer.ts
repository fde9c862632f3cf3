/**
 * The drawing buffer of a context that many canvases share. Reallocating it for each would be slow, so it only grows,
 * and each picture is drawn into its bottom-left corner. The renderer is given a stand-in canvas to resize: it then
 * believes in each picture's size, which point sizes, transmission, filters and post-processing all read.
 */
export class SharedBuffer {
  readonly canvas: HTMLCanvasElement = document.createElement('canvas')
  readonly standIn: HTMLCanvasElement = document.createElement('canvas')

  /** Makes room for the renderer's present size. */
  grow(): void {
    const {
      canvas,
      standIn: { width, height },
    } = this
    if (canvas.width < width) canvas.width = width
    if (canvas.height < height) canvas.height = height
  }

  /** Shows what was just drawn on a 2D canvas. */
  copyTo(target: HTMLCanvasElement): void {
    const {
      canvas,
      standIn: { width, height },
    } = this
    if (target.width !== width) target.width = width
    if (target.height !== height) target.height = height
    const context = target.getContext('2d')!
    context.globalCompositeOperation = 'copy'
    context.drawImage(canvas, 0, canvas.height - height, width, height, 0, 0, width, height)
  }

  /** Gives the memory back if a leaving canvas was the largest; the next draws grow it to what is still needed. */
  release(target: HTMLCanvasElement): void {
    const { canvas } = this
    if (target.width >= canvas.width || target.height >= canvas.height) canvas.width = canvas.height = 1
  }
}
