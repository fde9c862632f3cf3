import { observeMainThread } from '../../harness/observeMainThread.mjs'

const contenders = {
  ours: 'ours.js',
  'vue3-pixi': { page: 'theirs.js', customElements: /^(container|sprite)$/ },
  'bare components': 'bare.js',
}

function sprites(count, { cycles, rounds, atMost }) {
  const row = (step, metric, atMost) => ({
    name: `${count.toLocaleString('en')} sprites: ${step}`,
    metric,
    atMost,
    unit: 'ms',
    against: 'vue3-pixi',
  })
  return {
    contenders,
    params: { count, cycles },
    rounds,
    observe: observeMainThread,
    rows: [row('mount', 'mount', atMost), row('move all', 'move', atMost), row('unmount', 'unmount')],
  }
}

export default [sprites(5000, { cycles: 7, rounds: 9, atMost: 1 }), sprites(50_000, { cycles: 3, rounds: 1 })]
