import { Container, Sprite, Texture } from 'pixi.js'
import { createApp, h } from 'vue'
import { PixiCanvas, PixiPrimitive, PixiViewport, usePixiCamera } from 'vue-diorama/pixi'
import { median } from '../../page/median.js'
import { picture } from '../../page/picture.js'
import { waitFrames } from '../../page/waitFrames.js'

const TILE = 6
/** One lap, at 4 pixels a frame. A sample is its mean, so the frames that cull again count in full. */
const [RADIUS, FRAMES_A_LAP] = [76, 120]
/** A lap takes some 20 ms, and the collector is still busy with a large new map during the first ones. */
const [WARM_UP, SAMPLES] = [5, 15]

/** A frame is moving the camera and drawing, on the main thread. The map is one flat container of sprites. */
export default async function ({ side }) {
  const map = new Container()
  for (let i = 0; i < side * side; i++) {
    const [x, y] = [i % side, Math.floor(i / side)]
    map.addChild(
      new Sprite({
        texture: Texture.WHITE,
        x: x * TILE,
        y: y * TILE,
        width: TILE,
        height: TILE,
        tint: (x * 7919 + y * 104729) % 0xffffff,
      }),
    )
  }
  const camera = usePixiCamera({ position: { x: 300, y: 300 } })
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
    createApp(() =>
      h(PixiCanvas, props, () => h(PixiViewport, { camera }, () => h(PixiPrimitive, { object: map }))),
    ).mount('#app')
  })

  const laps = []
  const { gl } = canvas.renderer
  for (let lap = 0; lap < WARM_UP + SAMPLES; lap++) {
    const start = await window.mainThreadTime()
    for (let frame = 0; frame < FRAMES_A_LAP; frame++) {
      const angle = (frame / FRAMES_A_LAP) * 2 * Math.PI
      camera.position.value = { x: 300 + RADIUS * Math.cos(angle), y: 300 + RADIUS * Math.sin(angle) }
      canvas.render()
    }
    laps.push(((await window.mainThreadTime()) - start) / FRAMES_A_LAP)
    // Lets the rasteriser catch up, off the clock.
    gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4))
  }
  await waitFrames(1)
  canvas.render()
  await picture('panned')
  return { frame: median(laps.slice(WARM_UP)) }
}
