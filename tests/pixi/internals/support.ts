import { Container, Sprite, Texture } from 'pixi.js'
import { onTestFinished } from 'vitest'
import { loadPixi } from '../../../src/core/pixi/canvas/loadPixi'
import { PixiDevice } from '../../../src/core/pixi/canvas/PixiDevice'
import '../../support/gl'
import { picture } from '../../support/pixels'

await loadPixi()

/** A square sprite of one colour. */
export const square = (tint = 'red', side = 16, options = {}) =>
  new Sprite({ texture: Texture.WHITE, tint, width: side, height: side, ...options })

export const group = (...children) => new Container({ isRenderGroup: true, children })

/** The library's renderer on a canvas of 32 × 32, until the test ends. */
export async function startDevice({ dpr = 1, beforeStart = () => {} } = {}) {
  const canvas = document.createElement('canvas')
  const context = canvas.getContext('webgl2', { stencil: true, antialias: false })
  const device = new PixiDevice(context, canvas, { antialias: false })
  const { renderer } = device
  onTestFinished(() => {
    device.dispose()
    context.getExtension('WEBGL_lose_context')?.loseContext()
  })
  beforeStart(renderer)
  await device.ready
  device.resize({ width: 32, height: 32, dpr })
  function draw(container) {
    renderer.render(container)
    return picture(canvas)
  }
  return { device, renderer, context, draw }
}
