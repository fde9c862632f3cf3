/** A square PNG whose top and bottom halves have a CSS colour each. */
export function png(top: string, bottom = top, size = 8, type = 'image/png'): Promise<Blob> {
  const canvas = new OffscreenCanvas(size, size)
  const context = canvas.getContext('2d')!
  context.fillStyle = top
  context.fillRect(0, 0, size, size / 2)
  context.fillStyle = bottom
  context.fillRect(0, size / 2, size, size / 2)
  return canvas.convertToBlob({ type })
}
