const benchCase = (name, params, atMost) => ({
  contenders: { ours: 'ours.js', 'flat sprites': 'flat.js' },
  params: { count: 500, ...params },
  rows: [{ name: `${name}: a frame`, metric: 'frame', unit: 'ms', against: 'flat sprites', atMost }],
})

export default [
  benchCase('500 turning cards', {}, 3),
  benchCase('500 turning cards with backs', { hasBack: true }, 3),
  benchCase('500 turning cards with backs, sorted by depth', { hasBack: true, isSorted: true }),
  { ...benchCase('5,000 turning cards', { count: 5000 }), rounds: 1 },
]
