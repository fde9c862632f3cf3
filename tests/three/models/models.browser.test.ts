import { Box3, MeshBasicMaterial, NoColorSpace, SRGBColorSpace, Vector3 } from 'three'
import { FontLoader } from 'three/addons/loaders/FontLoader.js'
import { STLLoader } from 'three/addons/loaders/STLLoader.js'
import { afterEach, describe, expect, inject, test, vi } from 'vitest'
import { ref } from 'vue'
import { assetCache, scheduler, useGLTF, useLoader, useLoadingProgress, useModelLoader, useTexture } from 'vue-diorama'
import { gl, loseAndRestore } from '../../support/gl'
import { box, boxWithVariant, editedGltf, holdRequests, riggedSquare, toGlb, twoBoxes } from '../../support/models'
import { BLUE, CLEAR, GREEN, RED, stripes } from '../../support/pixels'
import { frame, show, showScene, until } from '../../support/three'

const [red, blue, pair] = await Promise.all([toGlb(box('Box', 'red')), toGlb(box('Box', 'blue')), twoBoxes()])
const sides = view => [view.pixel(0.28, 0.5), view.pixel(0.72, 0.5)]

afterEach(() => vi.restoreAllMocks())

async function showModel(source, options, use = useGLTF) {
  let result
  const view = await showScene('<ThreePrimitive :object="model" />', {
    setup: () => ({ model: (result = use(source, options)).model }),
  })
  return { view, result }
}

describe('useGLTF', () => {
  test('returns at once, draws on arrival, names its parts, and can be awaited', async () => {
    const { view, result } = await showModel(pair)
    const { nodes, materials, animations, isLoading, progress, error } = await result
    await frame()
    expect([sides(view), scheduler.isRunning]).toEqual([[RED, BLUE], false])
    expect([nodes.value.Left.position.x, Object.keys(materials.value), animations.value.length]).toEqual([
      -1,
      ['LeftPaint', 'RightPaint'],
      2,
    ])
    expect([isLoading.value, progress.value, error.value]).toEqual([false, 1, null])
  })

  test('sets shadows on every mesh, follows the option, and undoes it', async () => {
    const castShadow = ref(true)
    const { result } = await showModel(pair, { castShadow, receiveShadow: true })
    const { nodes } = await result
    const flags = () => [nodes.value.Left.castShadow, nodes.value.Right.castShadow, nodes.value.Left.receiveShadow]
    expect(flags()).toEqual([true, true, true])
    await frame()
    castShadow.value = undefined
    expect([flags(), scheduler.isRunning]).toEqual([[false, false, true], true])
  })

  test('works under Suspense', async () => {
    const Loaded = {
      template: '<ThreePrimitive :object="model" />',
      setup: async () => ({ model: (await useGLTF(red)).model.value }),
    }
    const view = await showScene('<Suspense><Loaded /></Suspense>', { components: { Loaded } })
    await until(() => view.pixel()[0])
  })

  test('the last source wins, the one before it is aborted, and the old model stays meanwhile', async () => {
    const requests = holdRequests()
    const source = ref(red)
    const { view, result } = await showModel(source)
    await result
    for (const name of ['first', 'second']) {
      source.value = `/held/${name}.glb`
      await until(() => requests.at(-1)?.url.includes(name))
    }
    expect([view.pixel(), requests.map(({ signal }) => signal.aborted)]).toEqual([RED, [true, false]])
    requests[1].answer(blue)
    await until(() => view.pixel()[2])
    source.value = null
    await frame()
    expect([view.pixel(), result.error.value]).toEqual([CLEAR, null])
  })

  test('a failure keeps the old model, is not cached, and reload tries again', async () => {
    const requests = holdRequests()
    const source = ref(red)
    const { view, result } = await showModel(source)
    await result
    source.value = '/held/a.glb'
    await until(() => requests.length)
    requests[0].answer('', 404)
    await until(() => result.error.value)
    expect([result.error.value.code, result.error.value.url, result.isLoading.value, view.pixel()]).toEqual([
      'not-found',
      requests[0].url,
      false,
      RED,
    ])
    const again = result.reload()
    await until(() => requests.length === 2)
    requests[1].answer(blue)
    await again
    await frame()
    expect([result.error.value, view.pixel()]).toEqual([null, BLUE])
  })

  test('an error that nobody reads goes to Vue', async () => {
    const { view } = await showModel('/samples/nothing.glb')
    await until(() => view.errors.length)
    expect(view.takeErrors()).toMatchObject([{ code: 'not-found' }])
  })

  test('picks a scene and a variant', async () => {
    const variant = ref('Ocean')
    const { view, result } = await showModel(await boxWithVariant(), { variant })
    await result
    await frame()
    expect([view.pixel(), result.variants.value]).toEqual([BLUE, ['Ocean']])
    variant.value = 'Forest'
    await frame()
    expect([view.pixel(), view.takeErrors()]).toMatchObject([
      BLUE,
      [{ code: 'unknown-name', message: expect.stringContaining('"Ocean"') }],
    ])
    variant.value = null
    await frame()
    expect(view.pixel()).toEqual(RED)

    const scene = ref('Empty')
    const second = await showModel(await editedGltf(json => json.scenes.push({ name: 'Empty', nodes: [] })), { scene })
    expect((await second.result).model.value.children).toEqual([])
    scene.value = 0
    await until(() => second.view.pixel()[0])
  })

  test.skipIf(!inject('hasSamples'))(
    "a copy's lights aim where the file says, and its cameras are listed",
    async () => {
      const { model, cameras } = await (await showModel('/samples/models/Lights/Lights.glb')).result
      const aimed = model.value.getObjectsByProperty('isLight', true).filter(light => light.target)
      expect([aimed.length > 0, aimed.every(light => light.target.parent === light), cameras.value.length]).toEqual([
        true,
        true,
        1,
      ])
    },
  )
})

describe('the cache', () => {
  test('ten users cause one download, share geometry, and recolour alone', async () => {
    const requests = holdRequests()
    const view = await showScene(
      '<Model v-for="i in 10" :key="i" ref="models" :src="i % 2 ? `/held/a.glb` : `/x/../held/a.glb`" :position-x="i === 1 ? -1 : 1" :color="i === 1 ? `lime` : undefined" />',
    )
    await until(() => requests.length)
    requests[0].answer(red)
    await until(() => view.refs.models.every(({ model }) => model))
    expect([
      requests.length,
      sides(view),
      new Set(view.refs.models.map(({ nodes }) => nodes.Box.geometry)).size,
    ]).toEqual([1, [GREEN, RED], 1])
  })

  test('each user has a skeleton of their own', async () => {
    const view = await showScene('<Model ref="a" :src :position-x="-1" /><Model ref="b" :src :position-x="1" />', {
      state: { src: await riggedSquare() },
    })
    await until(() => view.refs.b.model)
    view.refs.a.nodes.Hip.position.y = 9
    view.refs.three.render()
    expect(sides(view)).toEqual([CLEAR, RED])
  })

  test('the download goes on while anyone wants it, through a remount, and ends with the last', async () => {
    const requests = holdRequests()
    const view = await showScene('<Model v-for="key in keys" :key src="/held/a.glb" />', { state: { keys: [1, 2] } })
    await until(() => requests.length)
    await view.set({ keys: [2] })
    await view.set({ keys: [3] })
    expect(requests.map(({ signal }) => signal.aborted)).toEqual([false])
    await view.set({ keys: [] })
    expect([requests[0].signal.aborted, assetCache.size]).toEqual([true, 0])
  })

  test('a preloaded model serves any user until it is cleared, and is off the GPU while unused', async () => {
    const requests = holdRequests()
    const preloading = useGLTF.preload('/held/a.glb')
    await until(() => requests.length)
    requests[0].answer(red)
    await preloading
    const view = await showScene('<Model v-if="on" src="/held/a.glb" />', { state: { on: false } })
    const idle = gl.live()
    await view.set({ on: true })
    await until(() => view.pixel()[0])
    await view.set({ on: false })
    expect([requests.length, assetCache.size, gl.live()]).toEqual([1, 1, idle])
    assetCache.clear('/held/a.glb')
    await view.set({ on: true })
    await until(() => requests.length === 2)
  })

  test('useLoadingProgress sums all that is in flight', async () => {
    const requests = holdRequests()
    let all
    await showScene('<Model src="/held/a.glb" /><Model src="/held/b.glb" />', {
      setup() {
        all = useLoadingProgress()
      },
    })
    await until(() => requests.length === 2)
    const finish = requests.map(request => request.begin(red))
    await until(() => all.loadedBytes.value === red.byteLength)
    expect([all.progress.value, all.pending.value, all.totalBytes.value]).toEqual([0.5, 2, red.byteLength * 2])
    finish[0]()
    await until(() => all.pending.value === 1)
    expect(all.progress.value).toBe(0.75)
    finish[1]()
    await until(() => !all.isLoading.value)
    expect(all.progress.value).toBe(1)
  })

  test('useModelLoader opens what useGLTF refuses, even when they ask together', async () => {
    const source = new File(['v -1 -1 0\nv 1 -1 0\nv 0 1 0\nf 1 2 3\n'], 'a.obj')
    let results
    await show('<p />', {
      setup() {
        results = [useGLTF(source), useModelLoader(source)]
      },
    })
    const errors = results.map(({ error }) => error.value)
    const [gltf, any] = await Promise.all(results)
    expect([errors, gltf.error.value.code, any.error.value, any.model.value.isObject3D]).toEqual([
      [null, null],
      'unsupported-format',
      null,
      true,
    ])
  })
})

describe('<Model>', () => {
  async function showPair(props) {
    const view = await showScene('<Model ref="model" :src v-bind="props" />', { state: { src: pair, props } })
    await until(() => view.refs.model.model)
    return view
  }

  test('shows its placeholder, then its slot, and emits load with the model in the scene', async () => {
    const parents = []
    const view = await showScene(
      '<Model :src @load="onLoad" :position-y="1"><template #placeholder>wait</template><template #default="{ nodes }">{{ nodes.Left.name }}</template></Model>',
      {
        state: {
          src: pair.slice(0),
          onLoad: ({ model }) => model.traverseAncestors(parent => parents.push(parent.type)),
        },
      },
    )
    expect(view.parent.textContent).toBe('wait')
    await until(() => parents.length)
    expect([view.parent.textContent, parents.at(-1), view.pixel(0.28, 0.28)]).toEqual(['Left', 'Scene', RED])
  })

  test('colour, opacity and material overrides can be undone', async () => {
    const material = new MeshBasicMaterial({ color: 'lime' })
    const dispose = vi.spyOn(material, 'dispose')
    const view = await showPair({ color: 'lime' })
    expect(sides(view)).toEqual([GREEN, GREEN])
    for (const [props, colors] of [
      [{ color: { RightPaint: 'lime' } }, [RED, GREEN]],
      [{ opacity: { LeftPaint: 0 } }, [CLEAR, BLUE]],
      [{ material }, [GREEN, GREEN]],
      [{ material: { LeftPaint: material } }, [GREEN, BLUE]],
      [{}, [RED, BLUE]],
    ]) {
      await view.set({ props })
      expect(sides(view)).toEqual(colors)
    }
    expect(view.refs.model.materials.LeftPaint.transparent).toBe(false)
    view.unmount()
    expect(dispose).not.toHaveBeenCalled()
  })

  test.each([
    { color: { Seat: 'red' } },
    { node: 'Wheel' },
    { opacity: 2 },
    { size: 0 },
    { material: { LeftPaint: 'steel' } },
    { animation: 'Dance' },
  ])('refuses %o, and shows on', async props => {
    const view = await showPair({})
    await view.set({ props })
    expect([sides(view), view.takeErrors()]).toMatchObject([[RED, BLUE], [{ name: 'DioramaError' }]])
  })

  test('shows one node alone, and normalises what shows', async () => {
    const view = await showPair({ node: 'Right' })
    expect(sides(view)).toEqual([CLEAR, BLUE])
    await view.set({ props: { node: 'Right', size: 2, center: 'bottom' } })
    expect([view.refs.model.bounds, view.pixel(0.5, 0.3), view.pixel(0.5, 0.6)]).toEqual([
      new Box3(new Vector3(-1, 0, -1), new Vector3(1, 2, 1)),
      BLUE,
      CLEAR,
    ])
    await view.set({ props: { size: 6, scale: 0 } })
    expect(view.refs.model.bounds.max).toEqual(new Vector3(3, 1, 1))
  })

  test('sets shadows on every mesh, and takes them back', async () => {
    const view = await showPair({ castShadow: true })
    expect(view.refs.model.nodes.Left).toMatchObject({ castShadow: true, receiveShadow: false })
    await view.set({ props: { receiveShadow: true } })
    expect(view.refs.model.nodes.Right).toMatchObject({ castShadow: false, receiveShadow: true })
  })

  test('a missing texture is a warning, and the model shows', async () => {
    const src = await editedGltf(json => {
      Object.assign(json, { images: [{ uri: 'gone.png' }], textures: [{ source: 0 }] })
      json.materials[0].pbrMetallicRoughness.baseColorTexture = { index: 0 }
    })
    const onWarning = vi.fn()
    const view = await showScene('<Model :src @warning="onWarning" />', { state: { src, onWarning } })
    await until(() => view.pixel()[0])
    expect(onWarning.mock.calls).toMatchObject([[{ code: 'missing-texture' }]])
  })
})

describe('useTexture', () => {
  const plane = attributes =>
    `<ThreeMesh><ThreePlaneGeometry :args="[4, 4]" /><ThreeMeshBasicMaterial ${attributes} /></ThreeMesh>`

  test('shows a colour map upright and true to its values, also after a context loss', async () => {
    const image = await stripes(['rgb(128, 0, 0)', 'blue'], { rows: true })
    const view = await showScene(plane(':map="texture"'), { setup: () => ({ texture: useTexture(image).texture }) })
    await until(() => !view.pixel(0.5, 0.25)[1])
    await loseAndRestore(view.refs.three.renderer.getContext())
    await frame()
    expect([view.pixel(0.5, 0.25), view.pixel(0.5, 0.75)]).toEqual([[128, 0, 0, 255], BLUE])
  })

  test('one image is colour in a colour slot and data in a data slot', async () => {
    const image = await stripes(['rgb(128, 128, 128)'])
    let textures
    const view = await showScene(plane(':map="color" :alpha-map="data" transparent'), {
      setup: () =>
        (textures = {
          color: useTexture(image).texture,
          data: useTexture(image).texture,
          forced: useTexture(image, { colorSpace: 'linear' }).texture,
        }),
    })
    await until(() => textures.data.value)
    expect([Object.values(textures).map(texture => texture.value.colorSpace), view.pixel()[3]]).toEqual([
      [SRGBColorSpace, NoColorSpace, NoColorSpace],
      128,
    ])
  })

  test('nested props wait for the texture, and a swap frees the old one', async () => {
    const source = ref(await stripes(['red', 'blue']))
    const view = await showScene(plane(':map="texture" :map-offset-x="0.5"'), {
      setup: () => ({ texture: useTexture(source).texture }),
    })
    await until(() => !view.pixel()[1])
    const live = gl.live()
    expect(view.pixel(0.25, 0.5)).toEqual(BLUE)
    source.value = await stripes(['red', 'lime'])
    await until(() => view.pixel(0.25, 0.5)[1])
    expect(gl.live()).toEqual(live)
  })
})

test('useLoader gives any three loader the cache, the errors and disposal', async () => {
  const requests = holdRequests()
  const stl =
    'solid a\nfacet normal 0 0 1\nouter loop\nvertex -1 -1 0\nvertex 1 -1 0\nvertex 0 1 0\nendloop\nendfacet\nendsolid a\n'
  let results
  const view = await showScene('<ThreeMesh :geometry material-color="red" />', {
    setup() {
      results = [
        useLoader(STLLoader, '/held/a.stl'),
        useLoader(STLLoader, '/held/a.stl'),
        useLoader(FontLoader, '/held/font.json'),
      ]
      return { geometry: results[0].data, failure: results[2].error.value }
    },
  })
  await until(() => requests.length === 2)
  for (const request of requests) request.answer(request.url.endsWith('stl') ? stl : '<!doctype html><html></html>')
  await Promise.all(results)
  await frame()
  const dispose = vi.spyOn(results[0].data.value, 'dispose')
  expect([view.pixel(), results[0].data.value === results[1].data.value, results[2].error.value.code]).toEqual([
    RED,
    true,
    'html-response',
  ])
  view.unmount()
  expect(dispose).toHaveBeenCalledOnce()
})
