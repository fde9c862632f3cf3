import { expect, test } from 'vitest'
import { createSSRApp, h } from 'vue'
import {
  BloomEffect,
  Instances,
  Particles,
  QuickComposer,
  scheduler,
  ThreeCanvas,
  useBMFont,
  useComposer,
  useSpriteSheet,
} from 'vue-diorama'
import { renderToString } from 'vue/server-renderer'

test('a page with effects, text and bulk renders on the server, and starts nothing', async () => {
  const errors = []
  const app = createSSRApp({
    async setup() {
      const { getPass } = useComposer([{ name: 'own', fragmentShader: 'uniform float time; void main() {}' }])
      const [{ font }, { texture }] = await Promise.all([
        useBMFont('/font.fnt'),
        useSpriteSheet('/sheet.json', { animation: true }),
      ])
      expect([font.value, texture.value, getPass('own').enabled]).toEqual([null, null, true])
      return () =>
        h(ThreeCanvas, { injectShaders: true }, () => [
          h(QuickComposer, () => h(BloomEffect)),
          h(Instances),
          h(Particles),
        ])
    },
  })
  app.config.errorHandler = app.config.warnHandler = error => void errors.push(error)
  expect(await renderToString(app)).toMatch(/^<div/)
  expect([errors, scheduler.isRunning]).toEqual([[], false])
})
