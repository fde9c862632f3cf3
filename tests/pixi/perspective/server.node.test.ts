import { expect, test, vi } from 'vitest'
import { createSSRApp, h } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { PixiCamera3D, PixiCanvas, PixiContainer3D, PixiQuad } from 'vue-diorama/pixi'

vi.mock('three', () => {
  throw new Error('three was imported')
})

test("a scene in perspective renders on a server without three, as its canvas's placeholder", async () => {
  const problems = []
  const app = createSSRApp(() =>
    h(PixiCanvas, { height: 120 }, () => [h(PixiQuad), h(PixiCamera3D, () => h(PixiContainer3D))]),
  )
  app.config.errorHandler = app.config.warnHandler = problem => void problems.push(problem)
  expect([await renderToString(app), problems]).toEqual([expect.stringContaining('height:120px'), []])
})
