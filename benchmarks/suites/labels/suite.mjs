import { observeMainThread } from '../../harness/observeMainThread.mjs'

export default [{
  contenders: { ours: 'anchors.js', Html: 'html.js' },
  params: { count: 1000 },
  viewport: { width: 640, height: 400 },
  rounds: 3,
  // The two round their edges differently.
  tolerance: 0.35,
  observe: observeMainThread,
  rows: [{ name: '1,000 labels through PixiAnchor: a frame', metric: 'frame', unit: 'ms', against: 'Html', atMost: 0.33 }],
}]
