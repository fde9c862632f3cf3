import { median } from '../../page/median.js'
import { picture } from '../../page/picture.js'
import { waitFrames } from '../../page/waitFrames.js'
import { layout } from './layout.js'

const STEPS = {
  mount: { isShown: true, shift: 0 },
  move: { isShown: true, shift: 0.5 },
  unmount: { isShown: false, shift: 0.5 },
}

/**
 * Makes a page of `start(layout)`, which mounts an empty canvas and returns `{ scene, show(state) }`.
 * A step ends when `show` resolves. The scene graph is checked at that moment, so no work can be left for later.
 */
export const timeSteps =
  start =>
  async ({ count, cycles }) => {
    const grid = layout(count)
    const { scene, show, draw } = await start(grid)
    await waitFrames(10)

    async function time(step) {
      const { isShown, shift } = STEPS[step]
      const begin = performance.now()
      await show(STEPS[step])
      const duration = performance.now() - begin
      const meshes = scene.getObjectsByProperty('geometry', grid.geometry)
      const isRight =
        meshes.length === (isShown ? count : 0) &&
        meshes.every((mesh, i) => mesh.position.x === grid.items[i].x + shift)
      if (!isRight) throw new Error(`the scene graph is wrong after "${step}"`)
      return duration
    }

    const times = { mount: [], move: [], unmount: [] }
    for (let cycle = 0; cycle < cycles; cycle++) {
      for (const step in STEPS) {
        times[step].push(await time(step))
        // Only the last cycle is drawn, since software rasterising would compete with the others for the CPU.
        if (cycle < cycles - 1) continue
        draw?.()
        await picture(step, { blank: !STEPS[step].isShown })
      }
    }
    return {
      firstMount: times.mount[0],
      mount: median(times.mount),
      move: median(times.move),
      unmount: median(times.unmount),
    }
  }
