import { median } from '../../page/median.js'
import { layout } from '../meshes/layout.js'
import { mountInstances } from './mountInstances.js'

// The two sizes take turns in one page, so that a busy machine slows both alike.
export default async function () {
  const show = await mountInstances(layout(1), { renderMode: 'manual' })
  const [few, many] = [10_000, 100_000].map(count => {
    const items = layout(count).items.map(({ id, x, y }) => ({
      position: [x, y, 0],
      rotation: [0, 0, id],
      color: id % 2 ? 'teal' : 'gold',
    }))
    return {
      items,
      positions: new Float32Array(items.flatMap(item => item.position)),
      mount: [],
      update: [],
      typed: [],
    }
  })
  for (let cycle = 0; cycle < 15; cycle++) {
    for (const { items, positions, mount, update, typed } of [few, many]) {
      const time = props => show(() => props, items.length, items.at(-1).position[0])
      // A sample of either size covers 100,000 items: one short enough to escape the system's scheduler would flatter
      // the small size.
      const repeats = many.items.length / items.length
      const sums = [0, 0, 0]
      for (let repeat = 0; repeat < repeats; repeat++) {
        sums[0] += await time({ items })
        sums[1] += await time({ items: items.slice() })
        await time({ positions })
        sums[2] += await time({ positions: positions.slice() })
        await show()
      }
      for (const [index, list] of [mount, update, typed].entries()) list.push(sums[index] / repeats)
    }
  }
  return {
    mountRatio: median(many.mount) / median(few.mount),
    updateRatio: median(many.update) / median(few.update),
    update: median(many.update),
    typed: median(many.typed),
  }
}
