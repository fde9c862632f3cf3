import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { tresPage } from '../../harness/tresPage.mjs'
import { knotModel } from './knotModel.mjs'

const samples = process.env.DIORAMA_SAMPLES ?? join(import.meta.dirname, '../../../../shared/samples')
const models = { knot: () => knotModel(20_000), 'ten-times knot': () => knotModel(200_000) }
for (const [name, folder] of [
  ['chair', 'WickerChair'],
  ['fox', 'Fox'],
]) {
  const file = join(samples, 'models', folder, `${folder}.glb`)
  if (existsSync(file)) models[name] = () => readFileSync(file)
  else console.error(`No ${file}: its rows are left out. Set DIORAMA_SAMPLES to have them.`)
}

function firstPicture(name, hasShadow) {
  let viewerPose
  return {
    contenders: {
      ours: 'ours.js',
      three: 'raw.js',
      ...(hasShadow ? {} : { TresJS: tresPage('tres.js'), R3F: 'fiber.js' }),
    },
    files: () => ({ '/model.glb': models[name]() }),
    params: { src: '/model.glb', hasShadow },
    rounds: 3,
    // Ours opens the first round, so its view is known by the time that the others need it.
    async observe({ run, params }) {
      params.pose = viewerPose
      const { time, pose } = await run()
      viewerPose ??= pose
      return { time }
    },
    rows: [
      {
        name: `First picture, ${name}, ${hasShadow ? 'ground shadow in ours only' : 'no ground shadow'}`,
        metric: 'time',
        unit: 'ms',
        against: 'three',
        atMost: hasShadow ? undefined : 1.1,
      },
    ],
  }
}

const LOADER =
  /\/(jsm\/loaders\/\w+|loaders\/ObjectLoader|jsm\/libs\/[\w.-]+|models\/formats\/(?!gltf\/)(?:\w+\/)?parse\w+)\.[jt]s$/

async function observeDownloads({ run, requests, params }) {
  const { parses } = await run()
  const loaders = requests.flatMap(({ modules }) => modules).filter(id => LOADER.test(id))
  const others = loaders.filter(id => !id.endsWith('/GLTFLoader.js'))
  if (others.length === loaders.length) throw new Error('the search for loaders did not even find GLTFLoader')
  if (others.length) console.error('Other loaders:', others)
  return { parses, otherLoaders: others.length, downloads: requests.filter(({ path }) => path === params.src).length }
}

async function observeMemory({ run, page }) {
  const session = await page.context().newCDPSession(page)
  await page.exposeFunction('usedMemory', async () => {
    // Array buffers are swept after the collection that finds them dead.
    for (let i = 0; i < 2; i++) await session.send('HeapProfiler.collectGarbage')
    const { usedSize, backingStorageSize } = await session.send('Runtime.getHeapUsage')
    return usedSize + backingStorageSize
  })
  return run()
}

export default [
  ...Object.keys(models).flatMap(name => [firstPicture(name, false), firstPicture(name, true)]),
  {
    contenders: { ours: 'tenViewers.js' },
    files: () => ({ '/model.glb': knotModel(4000) }),
    params: { src: '/model.glb' },
    rounds: 1,
    observe: observeDownloads,
    rows: [
      { name: 'Ten Viewers of one URL: downloads', metric: 'downloads', atLeast: 1, atMost: 1 },
      { name: 'Ten Viewers of one URL: parses', metric: 'parses', atLeast: 1, atMost: 1 },
      { name: 'glTF-only app: other loaders and decoders downloaded', metric: 'otherLoaders', atMost: 0 },
    ],
  },
  {
    contenders: {
      ours: { page: 'nextModel.js', params: { src: '/large.glb' } },
      '100,000 triangles': { page: 'nextModel.js', params: { src: '/small.glb' } },
    },
    files: () => ({
      '/first.glb': knotModel(4000),
      '/small.glb': knotModel(100_000),
      '/large.glb': knotModel(1_000_000),
    }),
    params: { first: '/first.glb' },
    rounds: 3,
    observe: observeMemory,
    rows: [
      {
        name: 'Viewer, 1M triangles: time to picture',
        metric: 'time',
        unit: 'ms',
        against: '100,000 triangles',
        atMost: 12,
      },
      { name: 'Viewer, 1M triangles: memory', metric: 'memory', unit: 'MB', against: '100,000 triangles', atMost: 12 },
    ],
  },
]
