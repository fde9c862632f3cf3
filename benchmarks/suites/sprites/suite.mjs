import { observeMainThread } from '../../harness/observeMainThread.mjs'

const row = (name, metric, atMost) => ({ name, metric, atMost, unit: 'ms', against: 'vue3-pixi' })

export default [{
  contenders: { 'ours': 'ours.js', 'vue3-pixi': { page: 'theirs.js', customElements: /^(container|sprite)$/ } },
  params: { count: 5000, cycles: 7 },
  rounds: 3,
  observe: observeMainThread,
  rows: [row('5,000 sprites: mount', 'mount', 1), row('5,000 sprites: move all', 'move', 1), row('5,000 sprites: unmount', 'unmount')],
}]
