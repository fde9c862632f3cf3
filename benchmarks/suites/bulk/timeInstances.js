import { median } from '../../page/median.js'
import { picture } from '../../page/picture.js'
import { waitFrames } from '../../page/waitFrames.js'
import { layout } from '../meshes/layout.js'

const SHIFTS = { mount: 0, move: 0.5, unmount: undefined }

/**
 * The steps and pictures of the meshes suite. `start(layout)` returns `{ show(shift), draw? }`, where `show` gives the
 * milliseconds that it took to show the grid there, or nothing.
 */
export const timeInstances =
  start =>
  async ({ count, cycles }) => {
    const { show, draw } = await start(layout(count))
    const times = { mount: [], move: [], unmount: [] }
    await waitFrames(10)
    for (let cycle = 1; cycle <= cycles; cycle++) {
      for (const step in SHIFTS) {
        times[step].push(await show(SHIFTS[step]))
        if (cycle < cycles) continue
        draw?.()
        await picture(step, { blank: step === 'unmount' })
      }
    }
    return { firstMount: times.mount[0], mount: median(times.mount), move: median(times.move) }
  }
