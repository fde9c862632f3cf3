const row = (name, atMost) => ({ name, metric: 'frame', unit: 'ms', against: 'flat sprites', atMost })
const contenders = { 'ours': 'ours.js', 'flat sprites': 'flat.js' }

export default [
  { contenders, params: { count: 500 }, rows: [row('500 turning two-sided cards: a frame', 3)] },
  { contenders, params: { count: 500, isSorted: true }, rows: [row('500 turning cards, sorted by depth: a frame')] },
]
