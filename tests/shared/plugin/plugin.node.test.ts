import { expect, test } from 'vitest'
import { createApp, createSSRApp, h, resolveComponent } from 'vue'
import { renderToString } from 'vue/server-renderer'
import * as main from 'vue-diorama'
import * as interop from 'vue-diorama/interop'
import * as pixi from 'vue-diorama/pixi'

const all = { ...main, ...pixi, ...interop }
const componentsOf = (entry: object) => Object.keys(entry).filter(name => typeof entry[name].setup === 'function')

function install(options?: main.DioramaOptions, plugin = main.Diorama) {
  const warnings: string[] = []
  const app = createApp({})
  app.config.warnHandler = message => void warnings.push(message)
  app.use(plugin, options)
  expect(warnings).toEqual([])
  return app
}

test('registers each 3D component, and nothing else', () => {
  const app = install()
  expect(Object.keys(all).filter(name => app.component(name))).toEqual(componentsOf(main))
})

test('DioramaPixi registers each 2D component, and nothing else', () => {
  const app = install(undefined, pixi.DioramaPixi)
  expect(Object.keys(all).filter(name => app.component(name))).toEqual(componentsOf(pixi))
})

test('registers the components of other entries, all under a prefix', () => {
  const app = install({ entries: [pixi, interop], prefix: 'D' })
  expect(Object.keys(all).filter(name => app.component(`D${name}`) === all[name])).toEqual(componentsOf(all))
  expect(app.component('Viewer')).toBeUndefined()
})

test('lets a template on the server use a component without importing it', async () => {
  const app = createSSRApp({ render: () => h(resolveComponent('three-canvas'), { height: 300 }) }).use(main.Diorama)
  expect(await renderToString(app)).toContain('height:300px')
})
