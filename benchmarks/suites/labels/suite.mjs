import { observeMainThread } from '../../harness/observeMainThread.mjs'

const labels = (count, { frames, rounds, atMost }) => ({
  contenders: { ours: 'anchors.js', Html: 'html.js' },
  params: { count, frames },
  viewport: { width: 640, height: 400 },
  rounds,
  // The two round their edges differently.
  tolerance: 0.35,
  observe: observeMainThread,
  rows: [
    {
      name: `${count.toLocaleString('en')} labels through PixiAnchor: a frame`,
      metric: 'frame',
      unit: 'ms',
      against: 'Html',
      atMost,
    },
  ],
})

export default [labels(1000, { frames: 60, rounds: 5, atMost: 0.33 }), labels(10_000, { frames: 10, rounds: 1 })]
