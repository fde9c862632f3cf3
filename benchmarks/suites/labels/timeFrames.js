import { createApp, h } from 'vue'
import { ThreeCanvas } from 'vue-diorama'
import { picture } from '../../page/picture.js'
import { waitFrames } from '../../page/waitFrames.js'

/** Near the colour of a label, as the browser and Pixi draw letters too differently for the pictures to be compared. */
export const INK = '#4fc590'

/**
 * Makes a page of `scene(places)`, which gives the vnodes of the labels. The camera sways, so every label moves on
 * every frame.
 */
export const timeFrames =
  scene =>
  async ({ count, frames }) => {
    const places = Array.from({ length: count }, (_, i) => ({
      text: String(i),
      position: [(i % 40) * 0.18 - 3.5, (Math.floor(i / 40) % 25) * 0.16 - 2, 0],
    }))
    const { camera } = await new Promise(onReady => {
      const props = { onReady, renderMode: 'always', rendererOptions: { antialias: false } }
      createApp(() => h(ThreeCanvas, props, () => scene(places))).mount('#app')
    })
    await waitFrames(20)
    await picture('at rest')

    async function sway() {
      for (let frame = 0; frame < frames; frame++) {
        camera.position.set(Math.sin(frame / 5) * 0.1, Math.cos(frame / 5) * 0.1, 5)
        await waitFrames(1)
      }
      return window.mainThreadTime()
    }
    // The first sway warms up.
    const start = await sway()
    return { frame: ((await sway()) - start) / frames }
  }
