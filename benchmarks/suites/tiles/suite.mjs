import { observeMainThread } from '../../harness/observeMainThread.mjs'

const row = (name, atMost) => ({ name, metric: 'frame', unit: 'ms', against: '10,000 tiles', atMost })
const contenders = {
  ours: { page: 'ours.js', params: { side: 317 } },
  '10,000 tiles': { page: 'ours.js', params: { side: 100 } },
}

export default [
  {
    contenders,
    rounds: 3,
    observe: observeMainThread,
    rows: [row('100,000 tiles, 2,100 in view: a frame of panning', 1.5)],
  },
]
