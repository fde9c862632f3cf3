import { CanvasSource, Texture } from 'pixi.js'
import { createApp, h } from 'vue'
import { PixiCanvas } from 'vue-diorama/pixi'
import { median } from '../../page/median.js'
import { picture } from '../../page/picture.js'
import { waitFrames } from '../../page/waitFrames.js'

const FRAMES_A_BURST = 20
const [WARM_UP, BURSTS] = [25, 15]

function paint(color) {
  const resource = Object.assign(document.createElement('canvas'), { width: 6, height: 8 })
  Object.assign(resource.getContext('2d'), { fillStyle: color }).fillRect(0, 0, 6, 8)
  return new Texture({ source: new CanvasSource({ resource }) })
}

/**
 * Makes a page of `scene(places, textures, params)`, which gives the vnodes, and `turn(object, angle)`. A frame is
 * turning every object and drawing, on the main thread. The rasteriser is left to catch up between bursts.
 */
export const timeFrames = (scene, turn) => async params => {
  const objects = []
  const places = Array.from({ length: params.count }, (_, i) => ({
    x: (i % 25) * 12 + 16,
    y: (Math.floor(i / 25) % 20) * 11 + 14,
    ref: ref => {
      objects[i] = ref?.object
    },
  }))
  const textures = { front: paint('#42b883'), back: paint('#f0654f') }
  let canvas
  await new Promise(onReady => {
    const props = {
      ref: ref => {
        canvas = ref
      },
      renderMode: 'manual',
      rendererOptions: { antialias: false },
      onReady,
    }
    createApp(() => h(PixiCanvas, props, () => scene(places, textures, params))).mount('#app')
  })
  await waitFrames(3)
  canvas.render()
  await picture('at rest')

  const times = []
  for (let burst = 0, frame = 0; burst < WARM_UP + BURSTS; burst++) {
    for (let i = 0; i < FRAMES_A_BURST; i++, frame++) {
      const start = performance.now()
      for (let j = 0; j < objects.length; j++) turn(objects[j], frame * 0.05 + j)
      canvas.render()
      if (burst >= WARM_UP) times.push(performance.now() - start)
    }
    const { gl } = canvas.renderer
    gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4))
    await waitFrames(1)
  }
  return { frame: median(times) }
}
