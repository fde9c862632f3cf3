import { waitFrames } from './waitFrames.js'

/**
 * Has the harness take a screenshot, to check against the other contenders' of the same name. It is slow: keep it out
 * of timed code.
 */
export async function picture(name, { blank = false } = {}) {
  await waitFrames(3)
  await window.takePicture(name, blank)
}
