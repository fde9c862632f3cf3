import { mountInstances } from './mountInstances.js'
import { timeInstances } from './timeInstances.js'

// Making the items is timed too, as TresJS's template makes its positions.
export default timeInstances(async grid => {
  const show = await mountInstances(grid)
  const propsAt = shift => ({ items: grid.items.map(({ x, y }) => ({ position: [x + shift, y, 0] })) })
  return {
    show: shift =>
      shift === undefined ? show() : show(() => propsAt(shift), grid.items.length, grid.items.at(-1).x + shift),
  }
})
