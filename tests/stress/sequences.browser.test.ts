import fc from 'fast-check'
import { Group } from 'three'
import { afterEach, expect, test, vi } from 'vitest'
import { assetCache, useGLTF, useLoadingProgress } from 'vue-diorama'
import { usePixiAsset } from 'vue-diorama/pixi'
import { gl } from '../support/gl'
import { frame, layout } from '../support/harness'
import { box, holdRequests, toGlb } from '../support/models'
import { picture, stripes } from '../support/pixels'
import { censusAtRest } from './support/census'
import { eventually, nextTask } from './support/eventually'
import { mountApp, takeProblems } from './support/mountApp'
import { applyStep, createPlan, sequences, SOURCES } from './support/plan'
import { planComponents } from './support/planComponents'
import { Remains } from './support/Remains'

/** Set these in the environment for a wider search. */
const SEED = Number(import.meta.env.VITE_STRESS_SEED ?? 1)
const RUNS = Number(import.meta.env.VITE_STRESS_RUNS ?? 40)
const COLORS = { a: 'red', b: 'lime', c: 'blue' }
const filesOf = async make =>
  Object.fromEntries(await Promise.all(SOURCES.map(async (source, index) => [source, await make(source, index)])))
/** Template: spreads the objects over the picture, with overlaps. */
const place = 'node.id.slice(1) % 5'

const ENGINES = {
  three: {
    canvas: 'ThreeCanvas',
    files: await filesOf(source => toGlb(new Group().add(box(source, COLORS[source])))),
    parts: {
      load: useGLTF,
      group: children => `<ThreeGroup :name="node.id" :position-y="0.3">${children}</ThreeGroup>`,
      shape: `<ThreeMesh :name="node.id" :position-x="${place} - 2"><ThreeBoxGeometry :args="[1, node.source.charCodeAt(0) - 96]" /><ThreeMeshNormalMaterial /></ThreeMesh>`,
      asset: `<ThreeGroup :name="node.id" :position="[${place} - 2, -1, 1]"><ThreePrimitive :object="model" /></ThreeGroup>`,
    },
    nameOf: object => object.name,
    sourceOf: object => SOURCES.find(source => object.getObjectByName(source)),
    /** Those that stayed keep their order, and newcomers follow them. */
    expectOrder(objects, _, last) {
      for (const siblings of Map.groupBy(objects.values(), object => object.parent).values()) {
        const stayed = last.filter(object => siblings.includes(object))
        expect(
          siblings.slice(0, stayed.length).map(({ name }) => name),
          'siblings in mount order',
        ).toEqual(stayed.map(({ name }) => name))
      }
    },
  },
  Pixi: {
    canvas: 'PixiCanvas',
    files: await filesOf((source, index) => stripes([COLORS[source]], { width: 8 + index })),
    parts: {
      load: usePixiAsset,
      group: children => `<PixiContainer :label="node.id" :y="2">${children}</PixiContainer>`,
      shape: `<PixiGraphics :label="node.id" :x="${place} * 4" :draw="g => g.rect(0, 0, 8, node.source.charCodeAt(0) - 90).fill('white')" />`,
      asset: `<PixiSprite :label="node.id" :x="${place} * 4" :texture />`,
    },
    nameOf: object => object.label,
    sourceOf: object => SOURCES[object.texture.width - 8],
    expectOrder: (objects, inTemplate) => expect([...objects.keys()], 'the draw order').toEqual(inTemplate),
  },
}

afterEach(() => vi.restoreAllMocks())

function createNetwork(files) {
  const requests = holdRequests()
  return {
    answer(index) {
      const [request] = requests.splice(index % requests.length, 1)
      request?.answer(files[request.url.at(-1)])
    },
    answerAll() {
      while (requests.length) this.answer(0)
    },
    close() {
      fetch.mockClear()
      fetch.mockRestore()
    },
  }
}

/** Plays a sequence on a new canvas, and compares scene and template after each step. */
async function play(engine, steps, remains) {
  const plan = createPlan()
  const network = createNetwork(engine.files)
  let [canvas, last, loading] = [undefined, [], undefined]
  const view = mountApp(
    `<Progress /><KeepAlive>
    <${engine.canvas} v-if="plan.isActive" :ref="keep" context="shared" :width="plan.width" :height="32"><Children :node="plan" parent="" /></${engine.canvas}>
  </KeepAlive>`,
    {
      plan,
      keep: value => {
        canvas = value ?? canvas
      },
    },
    {
      ...engine.components,
      Progress: {
        setup: () => {
          loading = useLoadingProgress().isLoading
        },
        render: () => null,
      },
    },
  )
  const list = (object, path = '') =>
    object.children
      .filter(child => /^n\d/.test(engine.nameOf(child)))
      .flatMap(child => {
        const childPath = `${path}/${engine.nameOf(child)}`
        return [[childPath, child], ...list(child, childPath)]
      })
  const markers = () => [...view.element.querySelectorAll('i')].map(marker => marker.dataset)

  function compare() {
    remains.addTree(canvas.scene)
    if (!plan.isActive) return void (last = [])
    const entries = list(canvas.scene)
    const [paths, inTemplate] = [entries.map(([path]) => path), markers().map(({ path }) => path)]
    expect(paths.toSorted(), 'the scene graph').toEqual(inTemplate.toSorted())
    const before = last
    last = entries.map(([, object]) => object)
    // A canvas with no size does not draw, and the order is settled for a draw.
    if (!plan.width) return
    engine.expectOrder(new Map(entries), inTemplate, before)
    const shown = picture(canvas.canvas)
    canvas.render()
    expect(picture(canvas.canvas).difference(shown), 'the picture is up to date').toBe(0)
  }

  try {
    await eventually(() => canvas.renderer)
    for (const step of steps) {
      const { width, isActive } = plan
      applyStep(plan, step, network)
      await (width !== plan.width || isActive !== plan.isActive ? layout() : nextTask())
      await frame()
      compare()
    }
    // Half of the sequences end with their loads in flight.
    if (steps.length % 2) return
    if (!plan.isActive) {
      plan.isActive = true
      await layout()
    }
    await eventually(() => network.answerAll() ?? !loading.value)
    await nextTask()
    await frame()
    last = []
    compare()
    const objects = new Map(list(canvas.scene))
    for (const { path, source } of markers())
      if (source) expect(engine.sourceOf(objects.get(path)), `the source of ${path}`).toBe(source)
  } finally {
    view.unmount()
    await nextTask()
    assetCache.clear()
    network.close()
  }
}

test.each(Object.keys(ENGINES))(
  'the %s scene follows its template through random changes, and leaves nothing',
  { timeout: 900_000 },
  async name => {
    const engine = { ...ENGINES[name], components: planComponents(ENGINES[name].parts) }
    const keeper = mountApp(`<${engine.canvas} ref="canvas" context="shared" :width="8" :height="8" />`)
    await eventually(() => keeper.refs.canvas.renderer)
    // Pixi frees what has not been drawn for a minute, which would hide a leak on a slow machine.
    if (name === 'Pixi') keeper.refs.canvas.renderer.gc.enabled = false
    const remains = new Remains()
    // An engine makes a few things on first use, and keeps them.
    await play(engine, [[['mount', 0, 1]], [['mount', 0, 2]]], remains)
    const [before, live] = [await censusAtRest(), gl.live()]

    await fc.assert(
      fc.asyncProperty(sequences, async steps => {
        await play(engine, steps, remains).finally(async () => expect(await takeProblems()).toEqual([]))
        expect(gl.live()).toEqual(live)
      }),
      { seed: SEED, numRuns: RUNS, includeErrorInReport: true },
    )

    await expect.poll(() => remains.count()).toEqual({})
    expect(await censusAtRest()).toEqual(before)
  },
)
