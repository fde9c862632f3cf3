import { afterEach, expect, test, vi } from 'vitest'
import { createApp } from 'vue'
import { ThreeCanvas } from 'vue-diorama'
import { PixiCanvas } from 'vue-diorama/pixi'

const { WebGL2RenderingContext } = globalThis

afterEach(() => {
  Object.assign(globalThis, { WebGL2RenderingContext })
  vi.restoreAllMocks()
})

test.each([
  ['ThreeCanvas', ThreeCanvas],
  ['PixiCanvas', PixiCanvas],
])('a %s in a browser that has WebGL removed tells the app, unlike in a simulated DOM', async (_, Canvas) => {
  delete globalThis.WebGL2RenderingContext
  vi.spyOn(HTMLCanvasElement.prototype, 'getContext').mockReturnValue(null)
  const app = createApp(Canvas)
  const errorHandler = (app.config.errorHandler = vi.fn())
  app.mount(document.createElement('div'))
  await expect.poll(() => errorHandler.mock.lastCall?.[0].code).toBe('webgl-unavailable')
  app.unmount()
})
