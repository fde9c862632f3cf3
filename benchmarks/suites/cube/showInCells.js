import { picture } from '../../page/picture.js'
import { waitFrames } from '../../page/waitFrames.js'

/** Makes a page of `mount(element)`: it fills a grid with one app a cell, and waits until they have drawn. */
export const showInCells =
  mount =>
  async ({ columns = 1, rows = 1 }) => {
    const grid = document.getElementById('app')
    Object.assign(grid.style, {
      display: 'grid',
      gridTemplate: `repeat(${rows}, minmax(0, 1fr)) / repeat(${columns}, minmax(0, 1fr))`,
    })
    for (let i = 0; i < columns * rows; i++) mount(grid.appendChild(document.createElement('div')))
    // TresJS debounces its size, and no event of the four libraries means "all is drawn".
    await waitFrames(30)
    await picture('cube')
  }
