import { color } from 'three/tsl'
import { MeshBasicNodeMaterial, MeshStandardMaterial, WebGPURenderer } from 'three/webgpu'
import { afterEach, expect, test, vi } from 'vitest'
import { defineThree, scheduler } from 'vue-diorama'
import { mouse } from '../../support/input'
import { box, toGlb } from '../../support/models'
import { BLUE, CLEAR, picture, RED, screenshot, stripes } from '../../support/pixels'
import { frame, showScene, square, until } from '../../support/three'

const renderer = canvas => new WebGPURenderer({ canvas })
const shot = async view => picture(await createImageBitmap(await view.refs.three.snapshot()))

afterEach(() => vi.restoreAllMocks())

async function showGPU(template, { state, canvas = '', ...options } = {}) {
  const view = await showScene(template, { ...options, canvas: `:renderer ${canvas}`, state: { renderer, ...state } })
  await until(() => view.refs.three.renderer)
  await frame()
  expect(view.refs.three.renderer.backend.isWebGPUBackend).toBe(true)
  return view
}

test('draws components and node materials on demand, picks, and requests no frames while still', async () => {
  const onClick = vi.fn()
  const view = await showGPU(
    '<ThreeMesh @click="onClick"><ThreePlaneGeometry :args="[2, 2]" /><NodeMaterial :color-node /></ThreeMesh>',
    {
      components: { NodeMaterial: defineThree(MeshBasicNodeMaterial) },
      state: { colorNode: color('red'), onClick },
    },
  )
  expect([(await shot(view)).at(), (await shot(view)).at(0, 0)]).toEqual([RED, CLEAR])
  await view.set({ colorNode: color('blue') })
  expect((await screenshot(view.parent)).at()).toEqual(BLUE)
  await mouse.click(32, 32)
  const displayFrame = requestAnimationFrame.bind(window)
  const requests = vi.spyOn(window, 'requestAnimationFrame')
  await new Promise(resolve => displayFrame(() => displayFrame(resolve)))
  expect([onClick.mock.calls.length, requests.mock.calls.length, scheduler.isRunning]).toEqual([1, 0, false])
})

test('shows a model lit by a skybox, frees them on unmount, and its device with the canvas', async () => {
  const state = {
    on: true,
    src: await toGlb(box('Box', 'white', 0, MeshStandardMaterial)),
    sky: await stripes(['blue'], { width: 64, height: 32 }),
  }
  const view = await showGPU(
    '<template v-if="on"><Model ref="model" :src /><Skybox ref="sky" :src="sky" /></template>',
    { state },
  )
  const {
    info: { memory },
    backend: { device },
  } = view.refs.three.renderer
  await until(() => view.refs.model.model && view.refs.sky.texture)
  const drawn = await shot(view)
  const used = { ...memory }
  expect([drawn.at(0, 0), drawn.at()[2] > 200, drawn.at()[0] < 30]).toEqual([BLUE, true, true])
  await view.set({ on: false })
  expect([memory.geometries < used.geometries, memory.textures < used.textures]).toEqual([true, true])
  view.unmount()
  expect((await device.lost).reason).toBe('destroyed')
})

test('a lost device is replaced, and the picture comes back', async () => {
  vi.spyOn(console, 'error').mockImplementation(() => {})
  const log = []
  const view = await showGPU(square(), {
    canvas: '@context-lost="log.push(`lost`)" @context-restored="log.push(`restored`)"',
    state: { log },
  })
  const old = view.refs.three.renderer
  // A page cannot lose its device except by destroying it, which three does not report.
  old.backend.device.destroy()
  old.onDeviceLost({ api: 'WebGPU', message: 'lost by the test' })
  await until(() => log.length === 2)
  expect([log, view.refs.three.renderer === old, (await shot(view)).at()]).toEqual([['lost', 'restored'], false, RED])
})

test.each([
  '<Skybox src="sky" />',
  '<View />',
  '<QuickComposer><VignetteEffect /></QuickComposer>',
  '<WideLine :points="[[-1, 0, 1], [1, 0, 1]]" />',
  '<ThreeMesh :position-z="1"><ThreeBoxGeometry /><ThreeShaderMaterial /></ThreeMesh>',
])('%s says that it needs WebGL, and the scene shows without it', async template => {
  const view = await showGPU(square() + template)
  await until(() => view.errors.length)
  expect([view.takeErrors(), (await shot(view)).at()]).toMatchObject([[{ code: 'webgl-required' }], RED])
})
