import { expect, test, vi } from 'vitest'
import { createSSRApp, h } from 'vue'
import { renderToString } from 'vue/server-renderer'
import * as library from 'vue-diorama'

async function render(component) {
  const problems = []
  const app = createSSRApp(component)
  app.config.errorHandler = app.config.warnHandler = problem => void problems.push(problem)
  const html = await renderToString(app)
  expect(problems).toEqual([])
  return html
}

test('a canvas renders as a sized placeholder, without its scene', async () => {
  const html = await render({
    render: () =>
      h(library.ThreeCanvas, { height: 300, theme: 'auto', update() {} }, () => [
        h('p', 'overlay'),
        h(library.ThreeMesh),
      ]),
  })
  expect([html.includes('height:300px'), html.includes('aspect-ratio:16 / 9'), html.includes('overlay')]).toEqual([
    true,
    true,
    false,
  ])
})

test('a Viewer renders its poster and its alt text, as text', async () => {
  const html = await render({
    render: () => h(library.Viewer, { src: '/chair.glb', poster: '/chair.jpg', alt: 'A <b>chair</b>' }),
  })
  expect(html).toContain('aria-label="A &lt;b&gt;chair&lt;/b&gt;"')
  expect(html).toContain('<img src="/chair.jpg"')
})

test('composables load nothing, wait for nothing, and leave nothing for the next request', async () => {
  const fetch = vi.spyOn(globalThis, 'fetch')
  const html = await render({
    async setup() {
      library.useRenderLoop(() => {})
      library.useRaycaster().onClick(() => {})
      library.useDrag(library.useThree().scene)
      library.useBounds(null)
      library.useKeyboard()
      library.useFog()
      library.useLoadingProgress()
      const gltf = library.useGLTF('/a.glb')
      library.useAnimations(gltf.model, gltf.animations, { clip: true })
      await Promise.all([
        gltf,
        library.useModelLoader('/a.fbx'),
        library.useTexture('/a.png'),
        library.useSkybox('day'),
        library.useGLTF.preload('/b.glb'),
      ])
      return () => h('p', String(gltf.isLoading.value))
    },
  })
  expect([
    html,
    fetch.mock.calls,
    library.scheduler.tasks,
    library.scheduler.isRunning,
    library.assetCache.size,
  ]).toEqual(['<p>true</p>', [], [], false, 0])
})
