/** Waits until the GPU has finished the frame that was just drawn. Throws if no model is in it. */
export function readFrame(renderer) {
  const gl = renderer.getContext()
  const pixels = new Uint8Array(gl.drawingBufferWidth * gl.drawingBufferHeight * 4)
  gl.readPixels(0, 0, gl.drawingBufferWidth, gl.drawingBufferHeight, gl.RGBA, gl.UNSIGNED_BYTE, pixels)
  const time = performance.now()
  let [lit, shaded] = [0, 0]
  for (let i = 0; i < pixels.length; i += 4) {
    if (pixels[i] || pixels[i + 1]) lit++
    else if (pixels[i + 3]) shaded++
  }
  if (lit < 100) throw new Error('the timed frame shows no lit model')
  return { time, hasShadow: shaded > 300 }
}
