import { tresPage } from '../../harness/tresPage.mjs'

const contenders = {
  ours: 'ours.js',
  three: 'raw.js',
  TresJS: tresPage('tres.js'),
  R3F: 'fiber.js',
  'bare components': 'bare.js',
}
const row = (name, metric, atMost) => ({ name, metric, atMost, unit: 'ms', against: 'TresJS' })

export default [
  {
    contenders,
    params: { count: 5000, cycles: 7 },
    rounds: 9,
    rows: [
      row('5,000 meshes: mount', 'mount', 0.6),
      row('5,000 meshes: move all', 'move', 1),
      row('5,000 meshes: unmount', 'unmount', 0.6),
      row('5,000 meshes: first mount of a page', 'firstMount'),
    ],
  },
  {
    contenders: { ours: contenders.ours, TresJS: contenders.TresJS },
    peers: ['vue-next'],
    params: { count: 5000, cycles: 7 },
    rounds: 9,
    rows: [row('5,000 meshes on Vue 3.6: mount', 'mount', 0.6), row('5,000 meshes on Vue 3.6: move all', 'move', 1)],
  },
  {
    contenders,
    params: { count: 50_000, cycles: 3 },
    rounds: 1,
    rows: [
      row('50,000 meshes: mount', 'mount'),
      row('50,000 meshes: move all', 'move'),
      row('50,000 meshes: unmount', 'unmount'),
    ],
  },
]
