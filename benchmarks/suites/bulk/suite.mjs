import { tresPage } from '../../harness/tresPage.mjs'

const contenders = {
  ours: 'instances.js',
  three: 'raw.js',
  TresJS: tresPage('../meshes/tres.js'),
  R3F: '../meshes/fiber.js',
}
const againstTres = (name, metric, timesFaster) => ({ name, metric, timesFaster, unit: 'ms', against: 'TresJS' })

export default [
  {
    contenders,
    params: { count: 5000, cycles: 7 },
    rounds: 3,
    rows: [
      againstTres('5,000 instances against meshes: mount', 'mount', 20),
      againstTres('5,000 instances against meshes: move all', 'move', 5),
      againstTres('5,000 instances against meshes: first mount of a page', 'firstMount'),
    ],
  },
  {
    contenders,
    params: { count: 50_000, cycles: 3 },
    rounds: 1,
    rows: [
      againstTres('50,000 instances against meshes: mount', 'mount'),
      againstTres('50,000 instances against meshes: move all', 'move'),
    ],
  },
  {
    contenders: { ours: 'scaling.js' },
    draws: false,
    rounds: 3,
    rows: [
      { name: '100,000 instances over 10,000: mount', metric: 'mountRatio', unit: '×', atMost: 12 },
      { name: '100,000 instances over 10,000: update', metric: 'updateRatio', unit: '×', atMost: 12 },
      { name: '100,000 instances: update from items', metric: 'update', unit: 'ms' },
      { name: '100,000 instances: update from a typed array', metric: 'typed', unit: 'ms' },
    ],
  },
  {
    contenders: { ours: 'particles.js' },
    draws: false,
    rounds: 3,
    rows: [
      { name: '100,000 particles over 100: script time of a frame', metric: 'ratio', unit: '×', atMost: 1.5 },
      { name: '100,000 particles: script time of a frame', metric: 'many', unit: 'ms' },
      { name: '100,000 particles: buffer and texture uploads', metric: 'uploads', atMost: 0, atLeast: 0 },
    ],
  },
]
