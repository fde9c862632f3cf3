import { median } from '../../page/median.js'
import { picture } from '../../page/picture.js'
import { waitFrames } from '../../page/waitFrames.js'
import { layout } from '../meshes/layout.js'
import { mountInstances } from './mountInstances.js'

// The steps and pictures of the meshes suite. Making the items is timed too, as TresJS's template makes its positions.
export default async function ({ count, cycles }) {
  const grid = layout(count)
  const show = await mountInstances(grid)
  const shifted = shift => show(() => ({ items: grid.items.map(({ x, y }) => ({ position: [x + shift, y, 0] })) }), count, grid.items.at(-1).x + shift)
  const steps = { mount: () => shifted(0), move: () => shifted(0.5), unmount: () => show() }
  const times = { mount: [], move: [], unmount: [] }
  await waitFrames(10)
  for (let cycle = 1; cycle <= cycles; cycle++) {
    for (const step in steps) {
      times[step].push(await steps[step]())
      if (cycle === cycles) await picture(step, { blank: step === 'unmount' })
    }
  }
  return { firstMount: times.mount[0], mount: median(times.mount), move: median(times.move) }
}
