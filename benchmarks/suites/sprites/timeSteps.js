import { CanvasSource, Sprite, Texture } from 'pixi.js'
import { createApp, h, nextTick, shallowRef } from 'vue'
import { median } from '../../page/median.js'
import { picture } from '../../page/picture.js'
import { waitFrames } from '../../page/waitFrames.js'

const STEPS = {
  mount: { isShown: true, shift: 0 },
  move: { isShown: true, shift: 9 },
  unmount: { isShown: false, shift: 9 },
}

const spritesIn = container => (container instanceof Sprite ? [container] : container.children.flatMap(spritesIn))

/**
 * Makes a page of a component whose template ref `root` is its canvas, and `open(root)`, which gives `{ scene, draw }`
 * once that has started. A step is Vue's flush and the draw call after it, so work that is left for the draw counts.
 */
export const timeSteps =
  (component, open) =>
  async ({ count, cycles }) => {
    const resource = Object.assign(document.createElement('canvas'), { width: 2, height: 2 })
    Object.assign(resource.getContext('2d'), { fillStyle: '#42b883' }).fillRect(0, 0, 2, 2)
    const texture = new Texture({ source: new CanvasSource({ resource }) })
    const items = Array.from({ length: count }, (_, id) => ({
      id,
      x: (id % 100) * 3,
      y: (Math.floor(id / 100) % 50) * 4,
    }))
    const state = shallowRef(STEPS.unmount)
    const view = shallowRef()
    createApp(() => h(component, { ref: view, items, texture, state: state.value })).mount('#app')
    while (!open(view.value.$refs.root)) await waitFrames(1)
    await waitFrames(10)
    const { scene, draw } = open(view.value.$refs.root)

    const times = { mount: [], move: [], unmount: [] }
    for (let cycle = 0; cycle < cycles; cycle++) {
      for (const [step, next] of Object.entries(STEPS)) {
        const start = await window.mainThreadTime()
        state.value = next
        await nextTick()
        draw()
        times[step].push((await window.mainThreadTime()) - start)
        const sprites = spritesIn(scene)
        if (
          sprites.length !== (next.isShown ? count : 0) ||
          sprites.some((sprite, i) => sprite.x !== items[i].x + next.shift)
        )
          throw new Error(`the scene is wrong after "${step}"`)
        await (cycle < cycles - 1 ? waitFrames(2) : picture(step, { blank: !next.isShown }))
      }
    }
    return Object.fromEntries(Object.entries(times).map(([step, values]) => [step, median(values)]))
  }
