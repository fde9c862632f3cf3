import { readFileSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { expect, test } from 'vitest'
import { createSSRApp, h } from 'vue'
import { ThreeCanvas } from 'vue-diorama'
import { CompositeSprite, PixiLayer } from 'vue-diorama/interop'
import { PixiCanvas, PixiSprite, PixiViewport, scheduler, usePixi, usePixiAsset, usePixiCamera } from 'vue-diorama/pixi'
import { renderToString } from 'vue/server-renderer'

test('renders on a server as a sized box, and leaves nothing behind', async () => {
  const errors = []
  const app = createSSRApp({
    async setup() {
      const camera = usePixiCamera()
      const { scene } = usePixi()
      camera.follow({ x: 99, y: 99 }, { smoothing: 1 })
      const { texture } = await usePixiAsset('/hero.png')
      return () => [
        h(PixiCanvas, { height: 200, title: String(scene.value) }, () =>
          h(PixiViewport, { camera }, () => [h(PixiSprite, { texture: texture.value }), h(CompositeSprite)]),
        ),
        h(ThreeCanvas, () => h(PixiLayer)),
      ]
    },
  })
  app.config.errorHandler = error => errors.push(error)
  expect(await renderToString(app)).toContain('height:200px')
  expect([errors, scheduler.isRunning]).toEqual([[], false])
})

/** The packages that a module imports as it loads, or with `lazily` at any time. */
function packagesOf(file, lazily, seen = new Set()) {
  if (seen.has(file)) return []
  seen.add(file)
  const source = readFileSync(file, 'utf8')
  const names = [
    ...source.matchAll(/^(?:import|export) (?!type )(?:\*|\{[^}]*\}|\w+) from '(.+)'/gm),
    ...(lazily ? source.matchAll(/await import\('(.+?)'\)/g) : []),
  ]
  return names.flatMap(([, name]) =>
    name.startsWith('.')
      ? packagesOf(resolve(dirname(file), name.endsWith('.vue') ? name : `${name}.ts`), lazily, seen)
      : [name],
  )
}

test('the entry needs no three, and loads Pixi only on use', () => {
  const packages = lazily =>
    [...new Set(packagesOf(resolve(import.meta.dirname, '../../../src/pixi.ts'), lazily))].sort()
  expect([packages(false), packages(true)]).toEqual([
    ['@vueuse/core', 'vue'],
    ['@vueuse/core', 'pixi.js', 'vue'],
  ])
})
